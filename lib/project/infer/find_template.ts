import { messageKey } from "../../catalog/message.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { isWithin, lastName, parentOf } from "../../files/paths.ts";
import { readNewest } from "./evidence.ts";

/** Names for a folder that holds only templates. */
const TEMPLATE_FOLDER =
  /(?:^|\/)(?:templates?|pot|gettext|source|en(?:[-_]US)?)(?:\/LC_MESSAGES)?$/;

/** The template on disk that a set follows. `templates` has all of the tree's. */
export function findTemplate(
  files: FileSystem,
  templates: string[],
  folder: string,
  domain: string | undefined,
  catalogs: string[],
  isOnlyDomain: boolean,
): string | undefined {
  const above = parentOf(folder);
  const ending = `/${domain}.pot`;
  const homeOf = (path: string) =>
    domain === undefined
      ? parentOf(path)
      : ("/" + path).endsWith(ending)
      ? path.slice(0, -ending.length) || "."
      : undefined;
  const places: ((home: string) => boolean)[] = [
    (home) => home === folder,
    (home) => isWithin(folder, home) && (domain !== undefined || TEMPLATE_FOLDER.test(home)),
    (home) => home === above,
    (home) => TEMPLATE_FOLDER.test(home) && parentOf(home) === above,
  ];
  for (const [rank, fits] of places.entries()) {
    const found = templates.filter((path) => homeOf(path) !== undefined && fits(homeOf(path)!));
    if (found.length === 1 && (rank === 0 || domain !== undefined)) return found[0];
    const best = mostAlike(files, found, catalogs);
    if (best) return best;
  }
  // A single domain may follow a template of another name, as messages.po does app.pot.
  const own = templates.filter((path) =>
    parentOf(path) === folder && lastName(path) !== `${domain}.pot`
  );
  return isOnlyDomain && own.length === 1 ? mostAlike(files, own, catalogs) : undefined;
}

/** The template that shares most of its messages with the catalogs, if one shares half. */
function mostAlike(files: FileSystem, templates: string[], catalogs: string[]): string | undefined {
  if (templates.length === 0) return undefined;
  const keysOf = (paths: string[]) => readNewest(files, paths).messages.map(messageKey);
  const known = new Set(keysOf(catalogs));
  const scored = templates.map((path) => {
    const own = keysOf([path]), shared = own.filter((key) => known.has(key)).length;
    return { path, shared: 2 * shared >= Math.max(own.length, known.size) ? shared : 0 };
  });
  return scored.filter(({ shared }) => shared > 0).sort((a, b) => b.shared - a.shared)[0]?.path;
}
