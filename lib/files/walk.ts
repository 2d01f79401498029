import { CatalogError } from "../catalog/diagnostic.ts";
import type { FileSystem } from "./file_system.ts";
import { joinPath } from "./paths.ts";
import { IgnoreRules } from "./git/ignore_rules.ts";

export interface FoundFile {
  path: string;
  /** Whether its name, or that of a folder on the way, starts with a dot. */
  isHidden: boolean;
}

export interface Walk {
  found: FoundFile[];
  /** Links that lead nowhere, and folders that are closed to the user. */
  unreachable: string[];
}

/** Folders that hold other people's code, or copies of the project's. */
const FOREIGN_FOLDERS = ["node_modules", "__pycache__", ".git", ".hg", ".svn", ".jj"];
const VIRTUAL_ENVIRONMENT_SIGNS = ["pyvenv.cfg", "conda-meta"];

/**
 * The project's own files in a folder and below, sorted by name in each. Links are followed, and a
 * folder that is reached twice counts once, by its own name if it has one there. `walk` of @std/fs
 * would read Deno's disk, and not `files`.
 */
export function walkFolder(
  files: FileSystem,
  top: string,
  isLeftOut: (path: string) => boolean = () => false,
): Walk {
  const walk: Walk = { found: [], unreachable: [] }, entered = new Set<string>();
  const linked: (() => void)[] = [];

  function enter(folder: string, real: string, rules: IgnoreRules, isHidden: boolean): void {
    if (entered.has(real)) return;
    entered.add(real);
    for (const name of files.readFolder(folder).sort()) {
      const path = joinPath(folder, name), hides = isHidden || name.startsWith(".");
      try {
        if (!FOREIGN_FOLDERS.includes(name) && !isLeftOut(path)) {
          visit(name, path, real, rules, hides);
        }
      } catch (error) {
        if (!(error instanceof CatalogError)) throw error;
        if (!hides && !rules.ignores(name, true)) walk.unreachable.push(path);
      }
    }
  }

  function visit(name: string, path: string, parent: string, rules: IgnoreRules, hides: boolean) {
    const kind = files.status(path)?.kind;
    if (rules.ignores(name, kind === "folder")) return;
    if (kind === undefined && !hides) walk.unreachable.push(path);
    if (kind === "file") walk.found.push({ path, isHidden: hides });
    if (kind !== "folder") return;
    if (VIRTUAL_ENVIRONMENT_SIGNS.some((sign) => files.status(joinPath(path, sign)))) return;
    const real = files.realPath(path), inner = rules.inside(name, path);
    if (real === joinPath(parent, name)) enter(path, real, inner, hides);
    // A link to a folder above would take in all that is there.
    else if (!parent.startsWith(joinPath(real, ""))) {
      linked.push(() => enter(path, real, inner, hides));
    }
  }

  enter(top, files.realPath(top), IgnoreRules.of(files, top), false);
  for (const follow of linked) follow();
  return walk;
}
