import { quote, type ReadOptions } from "../../catalog/diagnostic.ts";
import { replaceMatches } from "../../catalog/replace.ts";

/** A `Key=value` or `Key[locale]=value` line. The value still has its escapes. */
export interface DesktopPair {
  kind: "pair";
  line: number;
  key: string;
  locale: string | undefined;
  value: string;
}

/** A line of a Desktop Entry file. `text` lacks the `#` of a comment and a group's brackets. */
export type DesktopLine = DesktopPair | { kind: "comment" | "group" | "blank"; text: string };

const PAIR = /^([A-Za-z0-9][A-Za-z0-9-]*)(?:\[([^\]]*)\])? *= */;
/** A group's name is printable ASCII without brackets. */
const GROUP = /^\[([ -Z\\^-~]*)/;

/** Splits a Desktop Entry file into lines. One that is not valid is left out, with a warning. */
export function* parseDesktop(
  text: string,
  { file, onWarning }: ReadOptions = {},
): Generator<DesktopLine> {
  let line = 1;
  const warn = (message: string, hint: string) =>
    onWarning?.({ severity: "warning", code: "desktop-syntax", message, hint, file, line });
  for (let start = text.startsWith("\ufeff") ? 1 : 0; start < text.length; line++) {
    const newline = text.indexOf("\n", start);
    const end = newline < 0 ? text.length : text[newline - 1] === "\r" ? newline - 1 : newline;
    const entry = parseLine(text.slice(start, end), line, warn);
    if (entry) yield entry;
    start = newline < 0 ? text.length : newline + 1;
  }
}

function parseLine(
  content: string,
  line: number,
  warn: (message: string, hint: string) => void,
): DesktopLine | undefined {
  if (content.startsWith("#")) return { kind: "comment", text: content.slice(1) };
  if (!/[^ \t\v\f\r]/.test(content)) return { kind: "blank", text: content };
  const group = GROUP.exec(content);
  if (group) {
    if (content.slice(group[0].length).trimEnd() !== "]") {
      const hint = "write an ASCII name in brackets, alone on its line";
      warn(`${quote(content)} is read as the group [${group[1]}]`, hint);
    }
    return { kind: "group", text: group[1] };
  }
  const pair = PAIR.exec(content);
  if (pair) {
    const [start, key, locale] = pair;
    return { kind: "pair", line, key, locale, value: content.slice(start.length) };
  }
  const hint = "start the line with Key=, where the key has only letters, digits and hyphens";
  warn(`${quote(content)} is left out: it is not a key, a group or a comment`, hint);
  return undefined;
}

/** Whether the line holds source text under one of the keys. */
export function isTranslatable(pair: DesktopPair, keywords: ReadonlySet<string>): boolean {
  return pair.locale === undefined && keywords.has(pair.key);
}

/** The text of a value. `\;` stays, so that translators can tell it from a list's separator. */
export function unescapeValue(value: string): string {
  return replaceMatches(value, /\\(.?)/gs, (_, char: string) => {
    return char === ";" ? "\\;" : char === "" ? "" : " \n\t\r"["sntr".indexOf(char)] ?? char;
  });
}

/** In a list, `\;` is left as the translator wrote it. */
export function escapeValue(text: string, isList: boolean): string {
  const special = isList ? /^[ \t]|[\n\r]|\\(?!;)/g : /^[ \t]|[\n\r\\]/g;
  return text.replace(special, (char) => "\\" + "stnr\\"[" \t\n\r\\".indexOf(char)]);
}
