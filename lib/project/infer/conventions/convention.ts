import type { ExtractionConfig, LineOptions, SetConfig } from "../../config/config.ts";
import type { Evidence } from "../evidence.ts";
import type { ProjectTree } from "../project_tree.ts";

export type DeclaredConfig = ExtractionConfig & LineOptions;

/** What a project's own files say about one set. Paths start from the project's top. */
export interface Declared {
  config: DeclaredConfig;
  /** The name of another tool that makes the template. */
  extractor?: string;
  /** The tool that compiles the catalogs to another place, or that loads them as they are. */
  compiler?: string;
  wordpressFiles?: SetConfig["wordpressFiles"];
  domain?: string;
  /** Where the project's tools write the template, which need not be there. */
  template?: string;
  sourceLanguage?: string;
  keepsNoTemplate?: boolean;
  /** What the user must be told, such as a setting that msgkit cannot follow. */
  notes?: string[];
  /** The files that told. */
  readFrom: string[];
}

/**
 * Reads what one framework or kind of file says. `known` is what the conventions before it said.
 * Undefined values and empty lists say nothing.
 */
export type Convention = (
  tree: ProjectTree,
  set: Evidence,
  known: Declared,
) => Partial<Declared> | undefined;
