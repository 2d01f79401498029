// Reads the call around a string, in a file of any language.

import type { Message } from "../../catalog/message.ts";
import { parseKeyword } from "../../extract/core/keywords.ts";
import { toPhrase } from "./phrase.ts";

export interface Call {
  /** As written, with what qualifies it: `GT.tr`, `i18n::tr!`. */
  name: string;
  words: string[];
  /** Whether only a space or `=` joins the name to the string, as may happen in prose too. */
  isLoose: boolean;
}

/** How far before a string its call may open, and how far after it the call is read. */
const BEFORE = 600, AFTER = 2000;

const NAME = /(?:[A-Za-z_$][\w$]*\s*(?:\.|::))*[A-Za-z_$][\w$]*!?(?=\s*$)/;
const STATEMENT = /^(?:return|if|elif|while|for|switch|case|in|and|or|not|yield|await|else)$/;
const STRING_PREFIX = /^(?:[bfruLR]|u8|br|rb)$/;
const STRING = /"""[^]*?"""|"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|`[^`]*`/y;
const WORD = /(?:[ \t]|\\\r?\n)+("(?:[^"\\]|\\[^])*"|'[^']*'|\{[^{}]*\}|[^\s"'\])`;|]+)/y;

/** The call that is given the string whose first letter is at `offset`. */
export function callAt(text: string, offset: number): Call | undefined {
  const start = Math.max(0, offset - BEFORE), near = text.slice(start, offset + AFTER);
  const at = offset - start;
  return entry(near, at) ?? tagged(near, at) ?? command(near, at) ?? bracketed(near, at);
}

/** The last word of a function's or a keyword's name, which any file that calls it must have. */
export function shortName(keyword: string): string {
  return parseKeyword(keyword)[0].replace(/^.*[.:]|!$/g, "");
}

function nameBefore(text: string, end: number): string | undefined {
  const name = NAME.exec(text.slice(Math.max(0, end - 120), end))?.[0].replace(/\s/g, "");
  return name === undefined || STATEMENT.test(name) ? undefined : name;
}

/** `Name=text`, as in a Desktop file. */
function entry(text: string, at: number): Call | undefined {
  const line = /^([\w-]+)=(?!["'])(.*)/.exec(text.slice(text.lastIndexOf("\n", at) + 1));
  return line && !/\(["']/.test(line[2])
    ? { name: line[1], words: [line[2]], isLoose: true }
    : undefined;
}

/** A tagged template that opens on the same line. */
function tagged(text: string, at: number): Call | undefined {
  const open = text.lastIndexOf("`", at), line = text.slice(text.lastIndexOf("\n", at) + 1, at);
  const isInside = line.split("`").length % 2 === 0 && /[\w$]/.test(text[open - 1] ?? "");
  const name = isInside && nameBefore(text, open);
  return name
    ? { name, words: [text.slice(open + 1).split("`", 1)[0]], isLoose: false }
    : undefined;
}

/** `name "text"`, as in a shell, Tcl, Perl or Lua. */
function command(text: string, at: number): Call | undefined {
  const opening = /(?<=[\w$])(?:(?:[ \t]|\\\r?\n)+["'{]|["'])[^\p{L}\p{N}]*$/u
    .exec(text.slice(Math.max(0, at - 80), at));
  if (!opening) return undefined;
  const end = at - opening[0].length, name = nameBefore(text, end);
  // After a quote and a comma, the name is the last word of the string before this one.
  const isInString = /^\s*(["'])\s*[,)+]|["']\s+["']/.test(opening[0]);
  if (name === undefined || isInString || STRING_PREFIX.test(name)) return undefined;
  // Between two strings it is a macro, as in "%" PRIu64 " bytes".
  if (/"[ \t]*$/.test(text.slice(0, end - name.length)) && /^[ \t]*"/.test(opening[0])) {
    return undefined;
  }
  const rest = " " + text.slice(end), words: string[] = [];
  WORD.lastIndex = 0;
  for (let word; words.length < 4 && (word = WORD.exec(rest));) words.push(word[1]);
  return { name, words, isLoose: true };
}

function bracketed(text: string, at: number): Call | undefined {
  for (let open = at; open > 0 && (open = text.lastIndexOf("(", open - 1)) >= 0;) {
    const name = nameBefore(text, open), words = name && argumentsAround(text, open, at);
    if (words) return { name, words, isLoose: false };
  }
  return undefined;
}

/** The arguments after the bracket at `open`, if `at` is in one and in no bracket of its own. */
function argumentsAround(text: string, open: number, at: number): string[] | undefined {
  const words = [""];
  for (let next = open + 1, depth = 0; next < text.length;) {
    STRING.lastIndex = next;
    const string = STRING.exec(text)?.[0], char = text[next], end = next + (string?.length ?? 1);
    if (next <= at && at < end && (depth > 0 || !string)) return undefined;
    if (string && depth === 0) words[words.length - 1] += string;
    else if ("([{".includes(char)) depth++;
    else if (")]}".includes(char) && depth-- === 0) return next > at ? words : undefined;
    else if (char === "," && depth === 0) words.push("");
    next = end;
  }
  return words;
}

/** Where a call has the message's parts, as in `:1c,2`. Undefined if it lacks one of them. */
export function shapeOf(
  { words }: Call,
  { msgctxt, msgid, msgidPlural }: Message,
): string | undefined {
  const letters = words.map((word) => word === "" ? undefined : toPhrase(word).letters);
  const take = (text: string): number => {
    const index = letters.indexOf(toPhrase(text).letters);
    if (index >= 0) letters[index] = undefined;
    return index + 1;
  };
  const joined = msgctxt === undefined ? 0 : take(`${msgctxt}|${msgid}`);
  const parts: [position: number, mark: string][] = joined ? [[joined, "g"]] : [[take(msgid), ""]];
  if (msgidPlural !== undefined) parts.push([take(msgidPlural), ""]);
  if (msgctxt !== undefined && !joined) parts.push([take(msgctxt), "c"]);
  if (parts.some(([position]) => position === 0)) return undefined;
  const shape = ":" + parts.sort(([a], [b]) => a - b).map((part) => part.join("")).join(",");
  return shape === ":1" ? "" : shape;
}
