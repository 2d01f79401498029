import type { FileSystem } from "../../files/file_system.ts";

/** Where ITS rules are installed. */
export interface ItsSearch {
  files: FileSystem;
  /** In order of precedence. They need not exist, and are asked for only when XML is read. */
  folders(): string[];
}
