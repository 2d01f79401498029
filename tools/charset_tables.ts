/**
 * Writes lib/charset/tables.ts by asking an iconv command about every code and character. Give it
 * the iconv of the C library that the reference gettext runs on:
 *
 *     deno run -A tools/charset_tables.ts iconv
 */
import { FIRST_LONG_CODE, longCodesOf } from "../lib/charset/long_codes.ts";
import { CHARSET_NAMES } from "../lib/charset/names.ts";
import {
  type CharsetTable,
  COPY,
  FINAL_DIGITS,
  LEADING_DIGITS,
  type PackedMap,
  RUN,
} from "../lib/charset/packed.ts";

/** The table from which each table copies stretches of characters. */
const BASES: Record<string, string> = {
  "EUC-JP": "SHIFT_JIS",
  "CP932": "SHIFT_JIS",
  "CP949": "EUC-KR",
  "JOHAB": "EUC-KR",
  "GBK": "GB2312",
  "GB18030": "GBK",
  "CP950": "BIG5",
  "BIG5-HKSCS": "BIG5",
};

/** Charsets in which iconv joins a letter and the marks after it into one character. */
const COMPOSING = ["CP1255", "CP1258"];

const FIRST_ALIAS = 0x100000;

/** Ends each query. The spaces take the loss when iconv skips past the end of a bad code. */
const SEPARATOR = "   \n";

// Bytes are held as strings of U+0000-00FF here, so that they can be compared and used as keys.
const toBytes = (binary: string) => Uint8Array.from(binary, (char) => char.charCodeAt(0));
const toBinary = (bytes: Uint8Array) => Array.from(bytes, (b) => String.fromCharCode(b)).join("");
const range = (start: number, end: number) =>
  Array.from({ length: end - start }, (_, i) => start + i);

function iconv(from: string, to: string, input: Uint8Array): Uint8Array {
  const path = Deno.makeTempFileSync();
  try {
    Deno.writeFileSync(path, input);
    const args = [...Deno.args.slice(1), "-c", "-f", from, "-t", to, path];
    return new Deno.Command(Deno.args[0], { args }).outputSync().stdout;
  } finally {
    Deno.removeSync(path);
  }
}

function splitAnswers(output: string, count: number): string[] {
  const answers = output.split("\n").slice(0, -1).map((line) => line.replace(/ +$/, ""));
  if (answers.length !== count) throw new Error(`iconv gave ${answers.length} of ${count} answers`);
  return answers;
}

const joinQueries = (queries: string[]) => queries.map((query) => query + SEPARATOR).join("");

function decodeEach(name: string, codes: string[]): string[] {
  const output = iconv(name, "UTF-8", toBytes(joinQueries(codes)));
  return splitAnswers(new TextDecoder("utf-8", { ignoreBOM: true }).decode(output), codes.length);
}

function encodeEach(name: string, texts: string[]): string[] {
  const output = iconv("UTF-8", name, new TextEncoder().encode(joinQueries(texts)));
  return splitAnswers(toBinary(output), texts.length);
}

function spell(name: string, code: number): string {
  const long = longCodesOf(name);
  if (!long || code < FIRST_LONG_CODE) {
    return code > 0xff ? String.fromCharCode(code >> 8, code & 0xff) : String.fromCharCode(code);
  }
  const bytes = new Uint8Array(long.length);
  long.write(code, bytes, 0);
  return toBinary(bytes);
}

/** What iconv reads each valid code as, in order. */
function queryCodes(name: string): Map<number, string> {
  const meanings = new Map<number, string>();
  const ask = (candidates: number[]) => {
    const codes = candidates.filter((code) => !/[\n ]/.test(spell(name, code)));
    const spellings = codes.map((code) => spell(name, code));
    // iconv -c skips a bad byte and reads on, so an answer may come from the code's tail alone.
    const tails = decodeEach(name, spellings.map((bytes) => bytes.slice(1)));
    decodeEach(name, spellings).forEach((text, i) => {
      const isTail = text === tails[i] || (codes[i] > 0xff && /[!-~]/.test(text));
      const isLastByte = codes[i] > 0xff &&
        text === meanings.get(spellings[i].at(-1)!.charCodeAt(0));
      if (text !== "" && !isTail && !isLastByte) meanings.set(codes[i], text);
    });
  };
  ask(range(0, 0x100));
  ask(range(0x8000, 0x10000).filter((code) => !meanings.has(code >> 8)));
  if (name === "EUC-JP") {
    ask(range(0x1a1a1, 0x1feff).filter((code) => (code & 0xff) >= 0xa1 && (code & 0xff) < 0xff));
  } else if (name === "GB18030") ask(range(FIRST_LONG_CODE, 0x20000));
  return meanings;
}

/** The sequences of single bytes that iconv reads as one character, as decoded text. */
function queryCompositions(name: string, meanings: Map<number, string>): [string, string][] {
  const bytes = [...meanings.keys()].map((code) => spell(name, code));
  const found: [string, string][] = [];
  for (let starts = bytes; starts.length > 0;) {
    const sequences = starts.flatMap((start) => bytes.map((byte) => start + byte));
    const texts = decodeEach(name, sequences);
    starts = sequences.filter((sequence, i) => {
      if (texts[i].length > 1) return false;
      return found.push([Array.from(toBytes(sequence), (b) => meanings.get(b)).join(""), texts[i]]);
    });
  }
  return found;
}

function packNumber(number: number): string {
  let digits = String.fromCharCode(FINAL_DIGITS.first + number % FINAL_DIGITS.count);
  let rest = Math.floor(number / FINAL_DIGITS.count);
  for (; rest > 0; rest = Math.floor(rest / LEADING_DIGITS.count)) {
    digits = String.fromCharCode(LEADING_DIGITS.first + rest % LEADING_DIGITS.count) + digits;
  }
  return digits;
}

function packKeys(keys: number[]): string {
  const numbers: number[] = [];
  let next = 0;
  for (const key of keys) {
    if (key === next) numbers[numbers.length - 1]++;
    else numbers.push(key - next, 1);
    next = key + 1;
  }
  return numbers.map(packNumber).join("");
}

function packValues(values: number[], base: number[]): string {
  const baseIndex = new Map(base.map((value, index) => [value, index]));
  const numbers: number[] = [];
  for (let i = 0; i < values.length;) {
    const last = values[i - 1] ?? 0, start = baseIndex.get(values[i]) ?? base.length;
    let run = 0, copy = 0;
    while (values[i + run] === last + run + 1) run++;
    while (start + copy < base.length && values[i + copy] === base[start + copy]) copy++;
    if (copy > Math.max(run, 3)) {
      numbers.push(COPY, start, copy);
      i += copy;
    } else if (run > 2) {
      numbers.push(RUN, run);
      i += run;
    } else {
      const step = values[i++] - last;
      if (step === 0) throw new Error("two neighbouring codes have one value");
      numbers.push(step > 0 ? 2 * step : 1 - 2 * step);
    }
  }
  return numbers.map(packNumber).join("");
}

function packMap(map: Map<number, number>, base: number[] = []): PackedMap {
  return { keys: packKeys([...map.keys()]), values: packValues([...map.values()], base) };
}

/** Characters without a code of their own that iconv writes all the same, with their bytes. */
function queryStandIns(name: string, known: Set<string>): [string, string][] {
  const characters = [...range(0x80, 0xd800), ...range(0xe000, 0x10000)]
    .map((codePoint) => String.fromCharCode(codePoint)).filter((char) => !known.has(char));
  const written = encodeEach(name, characters);
  return characters.flatMap((char, i): [string, string][] =>
    written[i] ? [[char, written[i]]] : []
  );
}

const valuesByTable = new Map<string, number[]>();

function buildTable(name: string): CharsetTable {
  const meanings = queryCodes(name);
  const codes = new Map<number, number>(), aliases = new Map<number, number>();
  const readAs = new Map<string, string>(), writeAs = new Map<string, string | null>();
  const decodedByBytes = new Map<string, string>();
  const written = encodeEach(name, [...meanings.values()]);
  [...meanings].forEach(([code, text], i) => {
    const comesBack = written[i] === spell(name, code), isOneCharacter = [...text].length === 1;
    const plain = comesBack && isOneCharacter ? text.codePointAt(0)! : FIRST_ALIAS + code;
    const codePoint = code < 0x80 ? code : plain;
    const decoded = String.fromCodePoint(codePoint);
    decodedByBytes.set(spell(name, code), decoded);
    if (code >= 0x80) codes.set(code, codePoint);
    if (decoded === text) return;
    if (code >= 0x80 && isOneCharacter) aliases.set(codePoint, text.codePointAt(0)!);
    else readAs.set(decoded, text);
    if (comesBack) writeAs.set(text, decoded);
    if (code < 0x80 && encodeEach(name, [decoded])[0] === "") writeAs.set(decoded, null);
  });
  if (COMPOSING.includes(name)) {
    for (const [decoded, text] of queryCompositions(name, meanings)) readAs.set(decoded, text);
  }
  for (const [char, bytes] of queryStandIns(name, new Set(meanings.values()))) {
    const pieces = decodedByBytes.has(bytes) ? [bytes] : [...bytes];
    if (!pieces.every((piece) => decodedByBytes.has(piece))) {
      throw new Error(`${name}: missed a code`);
    }
    writeAs.set(char, pieces.map((piece) => decodedByBytes.get(piece)).join(""));
  }
  valuesByTable.set(name, [...codes.values()]);
  return {
    base: BASES[name],
    ...packMap(codes, valuesByTable.get(BASES[name])),
    aliases: aliases.size > 0 ? packMap(aliases) : undefined,
    readAs: readAs.size > 0 ? Object.fromEntries(readAs) : undefined,
    writeAs: writeAs.size > 0 ? Object.fromEntries(writeAs) : undefined,
  };
}

function asciiJson(value: unknown): string {
  const escape = (char: string) => "\\u" + char.charCodeAt(0).toString(16).padStart(4, "0");
  return JSON.stringify(value).replace(/[^ -~]/g, escape);
}

if (Deno.args.length === 0) {
  console.error("usage: deno run -A tools/charset_tables.ts ICONV [ARGUMENT...]");
  Deno.exit(2);
}
const names = new Set([...Object.values(BASES), ...CHARSET_NAMES]);
names.delete("UTF-8");
const rows = [...names].map((name) => `    "${name}": ${asciiJson(buildTable(name))},\n`);
Deno.writeTextFileSync(
  new URL("../lib/charset/tables.ts", import.meta.url),
  `// Generated by tools/charset_tables.ts. Do not edit.
// deno-fmt-ignore-file
import type { CharsetTable } from "./packed.ts";

/** A function, so that a run that needs no table does not load them with its cached code. */
export function packedTables(): Record<string, CharsetTable> {
  return {
${rows.join("")}  };
}
`,
);
