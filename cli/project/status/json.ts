import { ancestry } from "../../../lib/files/paths.ts";
import type { ProjectStatus } from "../../../lib/project/commands/status.ts";
import { HOST_FILES } from "../../io/host_files.ts";
import { isAbsolute } from "../../io/paths.ts";

export function jsonReport({ languages, catalogs }: ProjectStatus): string {
  const located = catalogs.map((one) => ({ ...one, file: fromWorkingFolder(one.file) }));
  return JSON.stringify({ languages, catalogs: located }, null, 2) + "\n";
}

/** A path on another drive stays absolute. */
function fromWorkingFolder(path: string): string {
  if (!isAbsolute(path)) return path.replace(/^(?:\.\/+)+/, "");
  const folders = ancestry(HOST_FILES.realPath("."));
  const up = folders.findIndex((folder) => path.startsWith(folder));
  return up < 0 ? path : "../".repeat(up) + path.slice(folders[up].length);
}
