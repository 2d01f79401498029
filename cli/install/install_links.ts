import { CatalogError, type Diagnostic } from "../../lib/catalog/diagnostic.ts";
import { fileError } from "../../lib/files/file_error.ts";
import { host } from "../host/current.ts";
import { inFolder, IS_WINDOWS, splitPath } from "../io/paths.ts";
import { lstatIfPresent, statIfPresent } from "../io/read_file.ts";
import { launcherFiles, OWN_MARK } from "./launcher.ts";
import { fromFileUrl } from "@std/path/posix/from-file-url";
import { fromFileUrl as fromWindowsUrl } from "@std/path/windows/from-file-url";

/** A file to put into a folder, and how to make it under a temporary name. */
export interface Link {
  file: string;
  make(path: string): void;
}

/** Names for the executable: symbolic links or, as those need a privilege on Windows, hard ones. */
export function executableLinks(
  names: readonly string[],
  executable: string,
  windows = IS_WINDOWS,
): Link[] {
  return names.map((name) => ({
    file: windows ? name + ".exe" : name,
    make(path) {
      try {
        if (windows) host.disk.linkSync(executable, path);
        else host.disk.symlinkSync(executable, path);
      } catch {
        // Another drive, or a file system without links.
        host.disk.copyFileSync(executable, path);
      }
    },
  }));
}

const pathOf: (url: URL) => string = IS_WINDOWS ? fromWindowsUrl : fromFileUrl;

/** Launchers for the `msgkit` module, or for a command's own bundle beside it, which starts sooner. */
export function launcherLinks(names: readonly string[], msgkit: string): Link[] {
  return names.flatMap((name) => {
    const own = msgkit.startsWith("file:") ? new URL(name + ".js", msgkit) : undefined;
    return launcherFiles(name, own && statIfPresent(pathOf(own)) ? own.href : msgkit);
  }).map(([file, text]) => ({
    file,
    make: (path) => host.disk.writeTextFileSync(path, text, { mode: 0o755 }),
  }));
}

/** Makes the links. Unless forced, it makes none if one would replace another program's file. */
export function installLinks(links: Link[], folder: string, force: boolean): void {
  let path = folder;
  try {
    host.disk.mkdirSync(folder, { recursive: true });
    const foreign = force ? [] : links.map(({ file }) => inFolder(folder, file)).filter(isForeign);
    if (foreign.length > 0) throw new CatalogError(foreign.map(foreignError));
    for (const { file, make } of links) {
      path = inFolder(folder, file);
      if (isRunning(path)) continue;
      // A name that an interrupted run left behind could be a link, and be written through.
      const temporary = `${path}.${crypto.randomUUID()}.tmp`;
      make(temporary);
      try {
        host.disk.renameSync(temporary, path);
      } finally {
        // Renaming one hard link over another of the same file leaves both.
        if (lstatIfPresent(temporary)) host.disk.removeSync(temporary);
      }
    }
  } catch (error) {
    throw fileError("write", path, error);
  }
}

function isRunning(path: string): boolean {
  return lstatIfPresent(path)?.isFile === true &&
    host.disk.realPathSync(path) === host.disk.realPathSync(host.program.executable());
}

function isForeign(path: string): boolean {
  const info = lstatIfPresent(path);
  if (!info) return false;
  if (info.isSymlink && splitPath(host.disk.readLinkSync(path))[1] === "msgkit") return false;
  if (!statIfPresent(path)?.isFile) return true;
  return !new TextDecoder("latin1").decode(host.disk.readFileSync(path)).includes(OWN_MARK);
}

function foreignError(file: string): Diagnostic {
  const message = "this file is not msgkit's, so nothing was linked";
  const hint = "give --force to replace it";
  return { severity: "error", code: "output-exists", message, hint, file };
}
