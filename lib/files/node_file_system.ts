import { diskFileSystem } from "./disk_file_system.ts";
import type { FileSystem } from "./file_system.ts";
import { nodeDisk } from "./node_disk.ts";

/**
 * The computer's files, through the module `node:fs`, which Deno and Node both have. They are
 * written as the commands write them: in one step, with their mode and owner kept.
 *
 * @example
 * ```ts
 * import fs from "node:fs";
 * import { nodeFileSystem } from "@msgkit/gettext/project";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(nodeFileSystem(fs).status(".")?.kind, "folder");
 * ```
 */
export function nodeFileSystem(nodeFs: object): FileSystem {
  if (typeof (nodeFs as { fsyncSync?: unknown })?.fsyncSync !== "function") {
    throw new TypeError('nodeFileSystem takes the module "node:fs"');
  }
  return diskFileSystem(nodeDisk(nodeFs));
}
