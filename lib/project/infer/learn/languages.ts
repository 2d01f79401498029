import { groupBy } from "../../../catalog/group_by.ts";
import type { LanguageName } from "../../../extract/registry.ts";
import { endingOf } from "../../../files/paths.ts";
import { refusalOf } from "../../sources/file_kinds.ts";
import type { Place } from "./places.ts";
import type { Trials, Variation } from "./trials.ts";

const INTERPRETERS: [RegExp, LanguageName][] = [
  [/\b(?:wish|tclsh)/, "Tcl"],
  [/\b(?:python|pypy)/i, "Python"],
  [/\bperl/i, "Perl"],
  [/\bphp/, "PHP"],
  [/\blua/, "Lua"],
  [/\b(?:node|gjs|deno|bun)\b/, "JavaScript"],
  [/\b(?:ba|da|k|z|a)?sh\b/, "Shell"],
];

const BY_FORMAT: Record<string, LanguageName> = {
  "c-format": "C",
  "python-format": "Python",
  "python-brace-format": "Python",
  "javascript-format": "JavaScript",
  "php-format": "PHP",
  "perl-format": "Perl",
  "sh-format": "Shell",
  "tcl-format": "Tcl",
  "lua-format": "Lua",
};

/** In the order of preference among those that do equally well. */
const TRIED: LanguageName[] = [
  "Glade",
  "GSettings",
  "Desktop",
  "Jinja",
  "Django",
  "PHP",
  "JavaScript",
  "C",
  "Python",
  "Lua",
  "Shell",
  "Perl",
];

const MOST_KINDS = 8, SAMPLES = 3;

/** What a script's `#!` line says, or the `exec` by which a shell hands it to Tcl, which takes that for a comment. */
export function scriptLanguage(text: string): LanguageName | undefined {
  if (!text.startsWith("#!")) return undefined;
  const start = text.slice(0, 1000);
  const handedTo = /\\\r?\n[ \t]*exec +(\S*(?:wish|tclsh)\S*) /.exec(start)?.[1];
  const line = handedTo ?? start.split("\n", 1)[0];
  return INTERPRETERS.find(([pattern]) => pattern.test(line))?.[1];
}

/**
 * Tries languages on each kind of file that holds messages and has no reader. Gives the files of
 * each kind that none suits, with the language that their messages' format flags suggest, or else one
 * that has the usual calls and both kinds of quotes.
 */
export async function tryLanguages(
  trials: Trials,
  places: Place[],
  base: Variation,
): Promise<[paths: string[], guess: LanguageName][]> {
  const guessed: [string[], LanguageName][] = [];
  const unread = places.filter(({ path }) =>
    !refusalOf(path) && !trials.hasReader(path, base.keywords)
  );
  const kinds = [...groupBy(unread, ({ path }) => endingOf(path) || path).values()]
    .sort((a, b) => b.length - a.length).slice(0, MOST_KINDS);
  for (const kind of kinds) {
    const paths = [...groupBy(kind, ({ path }) => path)]
      .sort(([, a], [, b]) => b.length - a.length).map(([path]) => path);
    const hinted = kind.flatMap(({ message }) => message.flags)
      .flatMap((flag) => Object.hasOwn(BY_FORMAT, flag) ? BY_FORMAT[flag] : []);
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
