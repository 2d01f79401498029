// Looks a file's name up in the table of file kinds.

import { groupBy } from "../catalog/group_by.ts";
import { lazy } from "../catalog/lazy.ts";
import { splitList } from "../catalog/text.ts";
import { oncePerPath } from "../files/path_memo.ts";
import { FILE_KINDS, type FileKind } from "./file_kinds.ts";

export type KindName = keyof typeof FILE_KINDS;

export type NamedKind = FileKind & { name: KindName };

export const ROWS: readonly NamedKind[] = Object.entries<FileKind>(FILE_KINDS)
  .map(([name, kind]) => ({ ...kind, name: name as KindName }));

type Index = Map<string, NamedKind[]>;

function indexBy(endingsOf: (kind: FileKind) => (string | undefined)[]): Index {
  const pairs = ROWS.flatMap((row) =>
    splitList(endingsOf(row).join(" ")).map((ending) => ({ ending, row }))
  );
  const groups = [...groupBy(pairs, ({ ending }) => ending)];
  return new Map(groups.map(([ending, group]) => [ending, group.map(({ row }) => row)]));
}

const byGnuEnding = lazy(() => indexBy(({ endings }) => [endings]));
const byEnding = lazy(() => indexBy(({ endings, moreEndings }) => [endings, moreEndings]));
const bySharedEnding = lazy(() => indexBy(({ sharedEndings }) => [sharedEndings]));

const WITH_NAMES = ROWS.filter(({ names }) => names);

/** `basename` of @std knows either no backslash, or takes the `a:` of `a:b` for a drive. */
const nameOf = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);

/** A name's last two endings together, and its last. Any `.in` does not count. */
function endingsOf(name: string): string[] {
  const endings = name.split(".").slice(1).filter((ending) => ending !== "in");
  return [endings.slice(-2).join("."), endings.at(-1) ?? ""];
}

function lookUp(index: Index, name: string): NamedKind[] {
  for (const ending of endingsOf(name)) {
    const kinds = index.get(ending) ?? index.get(ending.toLowerCase());
    if (kinds) return kinds;
  }
  return [];
}

const looseKindsOf = oncePerPath((path) => {
  const name = nameOf(path);
  return lookUp(byEnding(), name).concat(WITH_NAMES.filter(({ names }) => names!.test(name)));
});

/** The kinds that a file's name says it is of. Unless `isLoose`, only GNU's endings count. */
export function kindsOfFile(path: string, isLoose = true): readonly NamedKind[] {
  return isLoose ? looseKindsOf(path) : byGnuEnding().get(endingsOf(nameOf(path))[1]) ?? [];
}

/** The kinds that only a file's content can tell apart. */
export function mayBeOfKind(path: string): NamedKind[] {
  return lookUp(bySharedEnding(), nameOf(path));
}

/** Whether a file of this name is plain text in one project, and a page template in another. */
export function mayBePage(path: string): boolean {
  return mayBeOfKind(path).some(({ name }) => name === "Page");
}
