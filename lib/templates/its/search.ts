import type { FileSystem } from "../../files/file_system.ts";

/** Those of GNU gettext, or those that AppStream installs, which take release notes too. */
export type MetainfoRules = "gettext" | "appstream";

/** Where ITS rules are installed. */
export interface ItsSearch {
  files: FileSystem;
  /** In order of precedence. They need not exist, and are asked for only when XML is read. */
  folders(): string[];
  /** Built-in rules that AppStream files are read by, whatever is installed. */
  metainfo?: MetainfoRules | undefined;
}
