import { UTF_8 } from "../../lib/charset/utf8.ts";
import { inFolder } from "./paths.ts";
import { readFile, statIfPresent } from "./read_file.ts";

/** The languages in a LINGUAS file's text, in order and once each. */
export function parseLinguas(text: string): string[] {
  return [...new Set(words(text.replace(/#.*/g, "")))];
}

/** The languages that `folder`'s LINGUAS file lists, or undefined if there is no such file. */
export function readLinguas(folder: string): string[] | undefined {
  const path = inFolder(folder, "LINGUAS");
  return statIfPresent(path) && parseLinguas(UTF_8.decode(readFile(path).bytes));
}

/** Those of the languages that the variable `LINGUAS` names, or all if it is not set. */
export function wantedLanguages(languages: string[]): string[] {
  const variable = Deno.env.get("LINGUAS");
  if (variable === undefined) return languages;
  const wanted = new Set(words(variable));
  return languages.filter((language) => wanted.has(language));
}

/** A byte order mark counts as white space. */
function words(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}
