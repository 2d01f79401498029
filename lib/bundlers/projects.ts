import { dirname, resolve } from "node:path";
import { type FileSystem, findProject, type FoundProject } from "../project/mod.ts";
import { disk } from "./disk.ts";

/** The projects of one build, each read once. A rebuild takes a new one of these. */
export class Projects {
  /** The folders that were listed, and the paths that were not there. A new file shows in these. */
  readonly listed: Set<string> = new Set();
  readonly missing: Set<string> = new Set();
  private readonly known = new Map<string, FoundProject>();
  private readonly files: FileSystem = {
    ...disk,
    status: (path) => {
      const status = disk.status(path);
      if (!status) this.noteMissing(resolve(path));
      return status;
    },
    readFolder: (path) => {
      this.listed.add(path);
      return disk.readFolder(path);
    },
  };

  around(folder: string): FoundProject | undefined {
    const found = findProject(this.files, disk.realPath(folder));
    if (found && !this.known.has(found.file)) this.known.set(found.file, found);
    return found && this.known.get(found.file);
  }

  /** A path through a file, such as `po/app.pot/app.po`, would make webpack watch nothing. */
  private noteMissing(path: string): void {
    const folder = dirname(path), kind = disk.status(folder)?.kind;
    if (kind === "folder") this.missing.add(path);
    else if (kind === undefined && folder !== path) this.noteMissing(folder);
  }
}
