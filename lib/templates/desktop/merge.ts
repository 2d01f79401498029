import type { ReadOptions } from "../../catalog/diagnostic.ts";
import {
  type DesktopPair,
  escapeValue,
  isTranslatable,
  parseDesktop,
  unescapeValue,
} from "./parse.ts";

/** One language's translations, by `messageKey`. */
export interface Translations {
  locale: string;
  texts: ReadonlyMap<string, string>;
}

export interface MergeDesktopOptions extends ReadOptions {
  /** The keys whose values are lists. */
  listKeys?: readonly string[];
}

/** The template with a `Key[locale]=` line for each translation, before the line it translates. */
export function mergeDesktop(
  template: string,
  languages: readonly Translations[],
  keywords: Iterable<string>,
  { listKeys = ["Keywords"], ...options }: MergeDesktopOptions = {},
): string {
  const keys = new Set(keywords);
  let output = "";
  for (const entry of parseDesktop(template, options)) {
    if (entry.kind !== "pair") {
      const { kind, text } = entry;
      output += kind === "group" ? `[${text}]\n` : kind === "comment" ? `#${text}\n` : text + "\n";
      continue;
    }
    if (isTranslatable(entry, keys)) {
      const msgid = unescapeValue(entry.value), isList = listKeys.includes(entry.key);
      for (const { locale, texts } of languages) {
        const text = texts.get(msgid);
        if (text !== undefined) {
          output += writePair({ ...entry, locale, value: escapeValue(text, isList) });
        }
      }
    }
    output += writePair(entry);
  }
  return output;
}

function writePair({ key, locale, value }: DesktopPair): string {
  return `${key}${locale === undefined ? "" : `[${locale}]`}=${value}\n`;
}
