import { type Diagnostic, quote } from "../../../catalog/diagnostic.ts";
import { rawByte } from "../../../charset/charset.ts";
import { namedCharacter } from "./character_names.ts";

/** What an escape stands for, and where the string goes on. */
export interface Escape {
  value: string;
  end: number;
  problem?: Pick<Diagnostic, "code" | "message" | "hint">;
}

const LETTERS = "\\'\"abfnrtv";
const LETTER_VALUES = "\\'\"\x07\b\f\n\r\t\v";
const BYTE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{2}))/y;
const UNICODE = /\\(?:u([\da-fA-F]{4})|U([\da-fA-F]{8}))/y;
const NAMED = /\\N\{([-A-Za-z\d ]{1,100})\}/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Reads the escape whose backslash is at `at`. In a bytes literal, numbers give raw bytes. */
export function readEscape(text: string, at: number, isBytes: boolean): Escape {
  const letter = text[at + 1];
  if (letter === "\n") return { value: "", end: at + 2 };
  const index = letter ? LETTERS.indexOf(letter) : -1;
  if (index >= 0) return { value: LETTER_VALUES[index], end: at + 2 };
  const byte = matchAt(BYTE, text, at);
  if (byte) {
    const number = byte[1] ? parseInt(byte[1], 8) : parseInt(byte[2], 16);
    const code = isBytes ? number & 0xff : number;
    const value = isBytes && code >= 0x80 ? rawByte(code) : String.fromCharCode(code);
    return { value, end: at + byte[0].length };
  }
  const escape = isBytes ? undefined : readUnicode(text, at) ?? readNamed(text, at);
  // Python keeps the backslash of an escape that it does not know.
  return escape ?? { value: "\\", end: at + 1 };
}

function readCode(text: string, at: number): { code: number; end: number } | undefined {
  const match = matchAt(UNICODE, text, at);
  return match ? { code: parseInt(match[1] ?? match[2], 16), end: UNICODE.lastIndex } : undefined;
}

function readUnicode(text: string, at: number): Escape | undefined {
  const first = readCode(text, at);
  if (!first) return undefined;
  const { code, end } = first, written = text.slice(at, end);
  if (code > 0x10ffff) {
    const message = `${written} is past the last Unicode character, and is kept as written`;
    const hint = "use a value up to \\U0010FFFF";
    return { value: written, end, problem: { code: "invalid-escape", message, hint } };
  }
  if (code < 0xd800 || code > 0xdfff) return { value: String.fromCodePoint(code), end };
  const low = code < 0xdc00 ? readCode(text, end) : undefined;
  if (low && low.code >= 0xdc00 && low.code <= 0xdfff) {
    return { value: String.fromCharCode(code, low.code), end: low.end };
  }
  const message = `${written} is half of a surrogate pair, and becomes U+FFFD`;
  const hint = "write the whole character as \\U and eight digits";
  return { value: "\ufffd", end, problem: { code: "lone-surrogate", message, hint } };
}

function readNamed(text: string, at: number): Escape | undefined {
  const match = matchAt(NAMED, text, at);
  if (!match) return undefined;
  const [written, name] = match, end = at + written.length;
  const value = namedCharacter(name);
  if (value !== undefined) return { value, end };
  const problem = {
    code: "unknown-character-name",
    message: `the character name ${quote(name)} is not among those known here, so the message ` +
      "keeps the escape as written and will not match at run time",
    hint: "write the character itself, or its \\u escape",
  };
  return { value: written, end, problem };
}
