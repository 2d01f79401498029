import type { Diagnostic } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import type { FileSystem } from "../../files/file_system.ts";

/** The project that is being looked at. Its top is the current folder of `files`. */
export interface Tree {
  files: FileSystem;
  /** Every file that is not hidden and that git does not ignore, sorted in each folder. */
  paths: string[];
  /** Folders with ITS rules, as absolute paths. */
  itsFolders?: string[] | undefined;
}

/** One domain's catalogs, as they were found in a {@link Tree}. */
export interface FoundSet {
  /** The folder that holds all its languages, such as `po`, `src/app/locale` or `.`. */
  folder: string;
  /** From the catalogs' names, or else the template's. Undefined if neither tells. */
  domain: string | undefined;
  /** None in a project that is only being started. */
  catalogs: string[];
  template: string | undefined;
  /** The `folder` of each other set, once for each of its domains. */
  otherFolders: string[];
  /**
   * What the project's own tools last found, in UTF-8: the live messages of the template, or else
   * those of the catalog that was merged last.
   */
  messages: Message[];
  /** The header of that file, with its comments. */
  header: Message | undefined;
}

export type Warn = (warning: Diagnostic) => void;
