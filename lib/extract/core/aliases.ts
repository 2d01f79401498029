import type { FlagRule, FlagTable } from "./flag_rules.ts";
import type { CallShape, Keywords } from "./keywords.ts";

/** A name that a file gives to what it imports, which may be a keyword. */
export interface Renaming {
  original: string;
  name: string;
  /** Whether it is imported from a module that may give the runtime's functions. */
  isRuntime?: boolean;
}

/** What the plain calls of a name stand for in one file. A method of that name is another thing. */
export interface Alias {
  keyword: string;
  shapes: readonly CallShape[];
  rules: readonly FlagRule[] | undefined;
  /** Whether the name may be another library's after all. */
  isGuessed: boolean;
}

export type Aliases = ReadonlyMap<string, Alias>;

/** Finds the renamings in a text. None of a keyword reaches beyond the offset `end`. */
export type RenamingFinder = (text: string, end: number) => readonly Renaming[];

/** An alias overrules the built-in keyword of its name, but not a project's own. */
export function aliasTable(
  renamings: readonly Renaming[],
  keywords: Keywords,
  flags: FlagTable,
  imported?: Keywords,
): Aliases {
  const table = new Map<string, Alias>();
  for (const { original, name, isRuntime } of renamings) {
    const given = (isRuntime ? imported?.get(original) : undefined) ?? keywords.get(original);
    // `{ parts: _, ...rest }` drops a property, and must not cost the file its `_`.
    if (!given || given[0].accepts && keywords.has(name)) continue;
    // A name may be imported twice, as in two functions, and its calls then fit either keyword.
    const known = table.get(name)?.shapes ?? keywords.get(name)?.filter(({ isOwn }) => isOwn) ?? [];
    const isNew = (shape: CallShape) => !known.some((other) => takeSameArguments(shape, other));
    table.set(name, {
      keyword: original,
      shapes: known.concat(given.filter(isNew)),
      rules: flags.get(original) ?? flags.get(name),
      isGuessed: !keywords.has(original) || given[0].accepts !== undefined,
    });
  }
  return table;
}

function takeSameArguments(a: CallShape, b: CallShape): boolean {
  return a.context === b.context && a.singular === b.singular && a.plural === b.plural &&
    a.total === b.total;
}
