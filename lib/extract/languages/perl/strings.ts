import { replaceMatches, replaceText } from "../../../catalog/replace.ts";
import { TextBuilder } from "../../../catalog/text_builder.ts";
import { letters } from "../../lexing/escapes.ts";
import { namedCharacter } from "../python/character_names.ts";

/** One string as it is written, without its delimiters. */
export interface Piece {
  text: string;
  /** What a backslash means in it: nothing, an escape for itself, or any escape. */
  quoting: "verbatim" | "single" | "double";
}

export type Warn = (code: string, message: string, hint: string) => void;

const LETTERS = letters("abefnrt");

/** A variable's sigil, or a backslash and all that belongs to it. */
const SPECIAL =
  /\$|@(?=[\w{$:+\-\u0080-\uffff])|\\(?:[Nox]\{[^{}\\]*\}|x[\da-fA-F]{0,2}|[0-7]{1,3}|c[ -~]|[^]?)/g;

/**
 * What a string stands for, or undefined if it has variables. With `keepsVariables`, those stay as
 * they are written.
 */
export function valueOf(piece: Piece, keepsVariables: boolean, warn: Warn): string | undefined {
  const { text, quoting } = piece;
  if (quoting !== "double") return quoting === "single" ? replaceText(text, "\\\\", "\\") : text;
  const value = new CasedText(warn);
  let from = 0;
  for (const { 0: special, index } of text.matchAll(SPECIAL)) {
    if (special[0] !== "\\") {
      if (keepsVariables) continue;
      return undefined;
    }
    value.add(text.slice(from, index));
    from = index + special.length;
    if (/^\\[luLUFQE]/.test(special)) value.change(special[1]);
    else value.add(unescape(special, warn));
  }
  value.add(text.slice(from));
  return value.built.text;
}

function unescape(escape: string, warn: Warn): string {
  const letter = escape[1] ?? "", isBraced = escape.length > 3 && escape[2] === "{";
  const argument = isBraced ? escape.slice(3, -1).trim() : escape.slice(2);
  const character = (digits: string, radix: number) => {
    const code = parseInt(digits.replaceAll("_", ""), radix) || 0;
    if (code >= 0 && code < 0xd800 || code > 0xdfff && code <= 0x10ffff) {
      return String.fromCodePoint(code);
    }
    warn("lone-surrogate", `${escape} is no character, and is left out`, "write the character");
    return "";
  };
  if (letter === "x") return character(argument, 16);
  if (letter === "o" && isBraced) return character(argument, 8);
  if (letter >= "0" && letter <= "7") return character(escape.slice(1), 8);
  if (letter === "c") {
    return escape[2] ? String.fromCharCode(escape[2].toUpperCase().charCodeAt(0) ^ 0x40) : "";
  }
  if (letter !== "N") return LETTERS[letter] ?? letter;
  if (argument.startsWith("U+")) return character(argument.slice(2), 16);
  const named = isBraced ? namedCharacter(argument) : "";
  if (named !== undefined) return named;
  const message = `${escape} is no name that msgkit knows, and is left as written`;
  warn("unknown-character-name", message, "write the character, or its number as in \\N{U+2014}");
  return escape;
}

/** Text under the escapes that change case or quote. Beyond ASCII, their effect is not known. */
class CasedText {
  readonly built = new TextBuilder();
  private readonly warn: Warn;
  /** `L`, `U`, `F` and `Q` that await their `\E`, the innermost last. */
  private readonly open: string[] = [];
  private case: string | undefined;
  private quotings = 0;
  /** `l` or `u`, for the next character. */
  private next: string | undefined;

  constructor(warn: Warn) {
    this.warn = warn;
  }

  change(letter: string): void {
    if (letter === "l" || letter === "u") this.next ??= letter;
    else if (letter === "E") this.end();
    else if (letter === "Q") {
      this.open.push(letter);
      this.quotings++;
    } else {
      while (this.case) this.end();
      this.open.push(this.case = letter);
    }
  }

  add(part: string): void {
    if (part === "") return;
    if (/[^\0-\x7f]/.test(this.case || this.quotings ? part : this.next ? part[0] : "")) {
      const message = "what \\l, \\u, \\L, \\U, \\F and \\Q do beyond ASCII depends on the locale";
      this.warn("invalid-escape", message, "write the text as it is meant");
    }
    if (this.case) part = inCase(part, this.case);
    if (this.next) part = inCase(part[0], this.next) + part.slice(1);
    this.next = undefined;
    // Each further \Q would double the length.
    for (let count = Math.min(this.quotings, 3); count > 0; count--) {
      part = replaceMatches(part, /[^\w\u0080-\uffff]/g, (char) => "\\" + char);
    }
    this.built.add(part);
  }

  private end(): void {
    if (this.open.pop() === "Q") this.quotings--;
    else this.case = undefined;
  }
}

function inCase(text: string, escape: string): string {
  return escape === "U" || escape === "u"
    ? replaceMatches(text, /[a-z]+/g, (run) => run.toUpperCase())
    : replaceMatches(text, /[A-Z]+/g, (run) => run.toLowerCase());
}
