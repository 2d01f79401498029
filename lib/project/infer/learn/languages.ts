import { largestGroups } from "../../../catalog/group_by.ts";
import { templateSigns } from "../../../extract/embedded/recognize.ts";
import { mayBePage } from "../../../extract/kinds_of_file.ts";
import {
  kindNamed,
  LANGUAGE_NAMES,
  type LanguageName,
  languageOfFormat,
  languageWhere,
  refusalOf,
} from "../../../extract/registry.ts";
import { endingOf } from "../../../files/paths.ts";
import type { TextPlace } from "./places.ts";
import type { Trials, Variation } from "./trials.ts";

const rankOf = (name: LanguageName): number => kindNamed(name).trialRank ?? 0;

const TRIED = LANGUAGE_NAMES.filter(rankOf).sort((a, b) => rankOf(a) - rankOf(b));

const MOST_KINDS = 8, SAMPLES = 3;

/** What a script's `#!` line says, or the `exec` by which a shell hands it to Tcl, which takes that for a comment. */
export function scriptLanguage(text: string): LanguageName | undefined {
  if (!text.startsWith("#!")) return undefined;
  const start = text.slice(0, 1000);
  const handedTo = /\\\r?\n[ \t]*exec +(\S*(?:wish|tclsh)\S*) /.exec(start)?.[1];
  const line = handedTo ?? start.split("\n", 1)[0];
  return languageWhere(({ interpreter }) => interpreter?.test(line) ?? false);
}

/**
 * The pages, if their tags together show Twig. Alone, one with a plain trans block passes for Jinja,
 * which makes other messages of it.
 */
export function twigPages(paths: string[], textOf: (path: string) => string): string[] {
  const pages = paths.filter(mayBePage).flatMap((path) => {
    const signs = templateSigns(textOf(path));
    return signs ? { path, ...signs } : [];
  });
  const isTwig = pages.some(({ language }) => language === "Twig") &&
    pages.every(({ mayBeTwig }) => mayBeTwig);
  return isTwig ? pages.map(({ path }) => path) : [];
}

/**
 * Tries languages on each kind of file that holds messages and has no reader. Gives the files of
 * each kind that none suits, with the language that their messages' format flags suggest, or else one
 * that has the usual calls and both kinds of quotes.
 */
export async function tryLanguages(
  trials: Trials,
  places: TextPlace[],
  base: Variation,
): Promise<[paths: string[], guess: LanguageName][]> {
  const guessed: [string[], LanguageName][] = [];
  const unread = places.filter(({ path }) =>
    !refusalOf(path) && !trials.hasReader(path, base.keywords)
  );
  const kinds = largestGroups(unread, ({ path }) => endingOf(path) || path).slice(0, MOST_KINDS);
  for (const [, kind] of kinds) {
    const paths = largestGroups(kind, ({ path }) => path).map(([path]) => path);
    const flags = new Set(kind.flatMap(({ message }) => message.flags));
    const hinted = [...flags].flatMap((flag) => languageOfFormat(flag) ?? []);
    const samples = paths.slice(0, SAMPLES);
    const sought = new Set(
      kind.filter(({ path }) => samples.includes(path)).map(({ message }) => message),
    );
    // A few messages are found in any language.
    let best: LanguageName | undefined, most = sought.size / 2;
    for (const language of new Set([...hinted, ...TRIED])) {
      const yields = await trials.readAll(samples, { ...base, language });
      const messages = [...yields.values()].flat(), known = messages.filter(trials.isKnown).length;
      if (known > most && 2 * known >= messages.length) [best, most] = [language, known];
    }
    if (best) { for (const path of paths) trials.languages.set(path, best); }
    else if (kind.some(({ call }) => call)) guessed.push([paths, hinted[0] ?? "JavaScript"]);
  }
  return guessed;
}
