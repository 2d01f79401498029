/**
 * What the `msgkit` project commands do, as functions. Each is handed a file system:
 * {@link nodeFileSystem} gives the computer's, in Deno and in Node.
 *
 * @module
 */

export type { FileStatus, FileSystem } from "../files/file_system.ts";
export { nodeFileSystem } from "../files/node_file_system.ts";
export { addLanguages, type AddLanguagesResult } from "./commands/add.ts";
export {
  checkProject,
  type CheckProjectOptions,
  type CheckProjectResult,
} from "./commands/check.ts";
export {
  type CompiledCatalog,
  compileProject,
  type CompileProjectOptions,
  type CompileProjectResult,
} from "./commands/compile.ts";
export {
  diffProject,
  type DiffProjectOptions,
  type DiffProjectResult,
  type EarlierFiles,
} from "./commands/diff.ts";
export type { ChangedCatalog } from "./diff/compare_versions.ts";
export {
  exportMessages,
  type ExportMessagesOptions,
  type ExportMessagesResult,
} from "./commands/export.ts";
export type { ExportFormat } from "../exchange/formats.ts";
export { findProject, type FoundProject, type ProjectSet } from "./commands/find_project.ts";
export {
  importTranslations,
  type ImportTranslationsOptions,
  type ImportTranslationsResult,
} from "./commands/import.ts";
export {
  type ExtractedTemplate,
  extractProject,
  type ExtractProjectOptions,
  type ExtractProjectResult,
} from "./commands/extract.ts";
export {
  renameMessage,
  type RenameMessageOptions,
  type RenameMessageResult,
} from "./commands/rename.ts";
export {
  formatProject,
  type FormatProjectOptions,
  type FormatProjectResult,
} from "./commands/format.ts";
export type { AppliedFix } from "./tidy/fixes/fixer.ts";
export type { ProjectOptions } from "./resolve/project.ts";
export {
  type CatalogStatus,
  type LanguageStatus,
  type ProjectStatus,
  projectStatus,
} from "./commands/status.ts";
export type { StatusCounts } from "./status/add_up.ts";
export type { ProjectStatusOptions } from "./status/settings.ts";
export type {
  CatalogFile,
  CheckOnlyOptions,
  DryRunOptions,
  ProjectResult,
} from "./commands/results.ts";
export type { GuessOptions, UpdatedCatalog } from "./commands/run_updates.ts";
export {
  updateProject,
  type UpdateProjectOptions,
  type UpdateProjectResult,
} from "./commands/update.ts";
export type { ChangeKind } from "../changes/changes_between.ts";
export type { FuzzyCause } from "./update/tally.ts";
export type { TemplateOptions } from "./extract/extract_template.ts";
export type { MessageChange } from "../changes/describe.ts";
export type { LineOptions } from "./config/config.ts";
export type { PseudoDirection } from "../pseudo/styles.ts";
export type { CompiledFormat } from "../syntax/syntaxes.ts";
