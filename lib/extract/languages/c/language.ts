import { catalogError } from "../../../catalog/diagnostic.ts";
import type { FormatName } from "../../../catalog/flags.ts";
import type { Scan, SourceLanguage } from "../../core/language.ts";
import { codeReader, type Reader } from "../../core/reader.ts";
import type { ExtractSettings } from "../../core/settings.ts";
import { decodeSource, type Source } from "../../core/source.ts";
import { defaultFlags, gettextKeywords, kdeKeywords, objectiveCKeywords } from "./defaults.ts";
import { decodeEscapedBytes } from "./escapes.ts";
import { type StreamOptions, TokenStream } from "./token_stream.ts";

export type CDialect = "C" | "C++" | "ObjectiveC";

type CSettings = Pick<ExtractSettings, "library" | "trigraphs"> & { singleQuotes?: boolean };

/** gettext refuses more open parentheses than this. */
const MAX_DEPTH = 1000;

function formatsOf(dialect: CDialect, library: CSettings["library"]): FormatName[] {
  if (dialect !== "C++") return dialect === "C" ? ["c"] : ["c", "objc"];
  if (library === "qt") return ["c", "c++", "qt", "qt-plural"];
  if (library === "kde") return ["c", "c++", "kde", "kde-kuit"];
  return library ? ["c", "c++", library] : ["c", "c++"];
}

export function cLanguage(dialect: CDialect, settings: CSettings = {}): SourceLanguage {
  const { library, trigraphs = false, singleQuotes = false } = settings;
  const objectiveC = dialect === "ObjectiveC";
  const formats = formatsOf(dialect, library);
  const options = { trigraphs, singleQuotes, objectiveC, rawStrings: dialect === "C++" };
  return {
    keywords: gettextKeywords().concat(
      objectiveC ? objectiveCKeywords() : library === "kde" ? kdeKeywords() : [],
    ),
    flags: formats.flatMap(defaultFlags),
    formats,
    spelling: { isWhole: true },
    extract: (source, scan) => extract(source, scan, options),
  };
}

export const cReader: Reader = codeReader((settings) => cLanguage("C", settings));
export const cppReader: Reader = codeReader((settings) => cLanguage("C++", settings));
export const objectiveCReader: Reader = codeReader((settings) => cLanguage("ObjectiveC", settings));

/** Only parentheses nest: without the preprocessor, other brackets need not balance. */
function extract(source: Source, scan: Scan, options: StreamOptions): void {
  const { calls } = scan, tokens = new TokenStream(decodeSource(source), options, scan);
  let name: string | undefined;
  let startsArgument = true;
  /** The line of the previous token if it was a string, and whether it was a `+`. */
  let stringLine: number | undefined, followsPlus = false;
  tokens.skipQuiet();
  for (let token = tokens.next(); token.kind !== "end"; token = tokens.next()) {
    const mark = token.kind === "mark" ? token.text : "";
    const isLabel = mark === ":" && options.objectiveC;
    // A macro beside a string becomes part of it.
    if (stringLine !== undefined && (mark === "+" || token.kind === "name")) {
      calls.computed(stringLine);
    }
    stringLine = undefined;
    if (mark === "(") {
      if (calls.depth >= MAX_DEPTH) {
        throw catalogError("too-large", `more than ${MAX_DEPTH} "(" are open at once`, {
          file: source.file,
          ...tokens.placeOf(token),
          hint: "close the parentheses before it",
        });
      }
      if (name === undefined) calls.openGroup(startsArgument);
      else calls.openCall(name);
    } else if (mark === ")") calls.close();
    else if (mark === ",") calls.nextArgument();
    else if (isLabel && !startsArgument) calls.labelArgument((name ?? "") + ":");
    else if (token.kind === "string") {
      token.text = decodeEscapedBytes(token.text, source.charset);
      const literal = tokens.literal(token);
      stringLine = literal.line;
      if (followsPlus || name !== undefined) calls.computed(stringLine);
      calls.string(literal);
    }
    followsPlus = mark === "+";
    name = token.kind === "name" ? token.text : undefined;
    startsArgument = mark === "(" || mark === "," || isLabel;
    if (startsArgument || mark === ";" || mark === ")" || mark === "{") tokens.skipQuiet();
  }
}
