import { basename, dirname, resolve } from "node:path";
import type { CompiledModule } from "./compile_module.ts";

interface Inputs {
  files: Set<string>;
  folders: Set<string>;
  hasCompiled: boolean;
}

/** Which modules of the dev server a changed file concerns. Vite knows only each one's own file. */
export class ViteUpdates {
  private readonly modules = new Map<string, Inputs>();

  record(id: string, { code, files, folders }: CompiledModule): void {
    const paths = (some: string[]) => new Set(some.map((path) => resolve(path)));
    const hasCompiled = code !== undefined || this.modules.get(id)?.hasCompiled === true;
    this.modules.set(id, { files: paths(files), folders: paths(folders), hasCompiled });
  }

  /** Vite sends no update for a module that has never compiled, so that one `needsReload`. */
  concerning(path: string, isNewOrGone: boolean): { ids: string[]; needsReload: boolean } {
    const file = resolve(path), isConfig = basename(file) === "msgkit.json";
    // An editor's backups come and go too, and mean nothing.
    const isListed = isNewOrGone && /\.pot?$/i.test(file);
    const own = [...this.modules].filter(([, { files, folders }]) =>
      isConfig && isNewOrGone || files.has(file) ||
      isListed && (liesIn(folders, file) || liesIn(files, file))
    );
    return {
      ids: own.map(([id]) => id),
      needsReload: own.some(([, { hasCompiled }]) => !hasCompiled),
    };
  }
}

export function liesIn(folders: Set<string>, path: string): boolean {
  return folders.has(path) || dirname(path) !== path && liesIn(folders, dirname(path));
}
