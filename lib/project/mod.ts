/**
 * What the `msgkit` project commands do, as functions. Each is handed a file system:
 * {@link nodeFileSystem} gives the computer's, in Deno and in Node.
 *
 * @module
 */

export type { FileStatus, FileSystem } from "../files/file_system.ts";
export { nodeFileSystem } from "../files/node_file_system.ts";
export {
  checkProject,
  type CheckProjectOptions,
  type CheckProjectResult,
} from "./check_project.ts";
export {
  type CompiledCatalog,
  compileProject,
  type CompileProjectOptions,
  type CompileProjectResult,
} from "./compile_project.ts";
export {
  type ExtractedTemplate,
  extractProject,
  type ExtractProjectResult,
} from "./extract/extract_project.ts";
export type { ExtractProjectOptions } from "./extract/settings.ts";
export type { ProjectOptions } from "./find_project.ts";
export {
  type CatalogStatus,
  type LanguageStatus,
  type ProjectStatus,
  projectStatus,
} from "./project_status.ts";
export type { StatusCounts } from "./status/add_up.ts";
export type { ProjectStatusOptions } from "./status/settings.ts";
export type { CatalogFile, LineOptions, ProjectResult } from "./results.ts";
export type { GuessOptions, UpdatedCatalog } from "./update/run_updates.ts";
export {
  updateProject,
  type UpdateProjectOptions,
  type UpdateProjectResult,
} from "./update_project.ts";
export type { CompiledFormat } from "./config/config.ts";
