import type { ExtractionConfig } from "../../config/config.ts";
import type { LineOptions } from "../../commands/results.ts";
import type { FoundSet } from "../found_set.ts";
import type { TreeIndex } from "../reading/tree_index.ts";

export type DeclaredConfig = ExtractionConfig & LineOptions;

/** What a project's own files say about one set. Paths start from the project's top. */
export interface Declared {
  config: DeclaredConfig;
  /** The name of another tool that makes the template. */
  extractor?: string;
  domain?: string;
  /** Where the project's tools write the template, which need not be there. */
  template?: string;
  sourceLanguage?: string;
  keepsNoTemplate?: boolean;
  /** The files that told. */
  readFrom: string[];
}

/** What one kind of file says. Undefined values and empty lists say nothing. */
export type Finding = Partial<Declared>;

/** Reads one kind of file. `known` is what the kinds before it said. */
export type Kind = (tree: TreeIndex, set: FoundSet, known: Declared) => Finding | undefined;
