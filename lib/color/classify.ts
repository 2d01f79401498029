import { type FlagMeaning, flagReader, type FormatName, splitFlagLine } from "../catalog/flags.ts";
import { type EntryLine, splitEntries, type StringLine } from "./entries.ts";
import type { Line, StyleClass } from "./spans.ts";
import { contentSpans } from "./string_spans.ts";

type Classes = readonly StyleClass[];

/** Gives every piece of the PO writer's text its classes. */
export function* classifyLines(text: string): Generator<Line> {
  const readFlags = flagReader();
  for (const entry of splitEntries(text)) {
    const flagLines = entry.filter((line) => typeof line === "string" && line.startsWith("#,"));
    const meaning = readFlags(splitFlagLine(flagLines.join("").replaceAll("#,", ",")));
    const state = entryState(entry, meaning);
    for (let start = 0; start < entry.length;) {
      const line = entry[start++];
      if (typeof line === "string") {
        yield otherLine(line, state);
        continue;
      }
      const lines = [line];
      for (let next = entry[start]; isContinuation(next); next = entry[++start]) lines.push(next);
      yield* stringLines(lines, meaning.formats[0], state);
    }
  }
}

function isContinuation(line: EntryLine | undefined): line is StringLine {
  return typeof line === "object" && line.keyword === "";
}

function entryState(entry: EntryLine[], { fuzzy }: FlagMeaning): Classes {
  const own = entry.filter((line): line is StringLine =>
    typeof line !== "string" && !line.prefix.includes("|")
  );
  if (own.length === 0) return [];
  if (own[0].prefix !== "") return ["obsolete"];
  const hasText = (...owners: string[]) =>
    own.some((line) => line.content !== "" && owners.includes(line.owner));
  if (own[0].owner === "msgid" && !hasText("msgid")) return ["header"];
  if (!hasText("msgstr", "msgstr[0]")) return ["untranslated"];
  return [fuzzy ? "fuzzy" : "translated"];
}

function stringLines(lines: StringLine[], format: FormatName | undefined, state: Classes): Line[] {
  const { prefix, owner } = lines[0];
  const isPrevious = prefix.includes("|");
  const margin: Classes = isPrevious
    ? [...state, "comment", "previous-comment"]
    : prefix === ""
    ? state
    : [...state, "comment"];
  const role = isPrevious ? "previous" : owner.startsWith("msgstr") ? "msgstr" : "msgid";
  const part: Classes = [...margin, role], string: Classes = [...part, "string"];
  const quote = { text: '"', classes: string };
  const contents = contentSpans(lines, owner === "msgctxt" ? undefined : format, [
    ...string,
    "text",
  ]);
  return lines.map((line, i) => [
    { text: line.prefix, classes: margin },
    { text: line.keyword, classes: [...part, "keyword"] },
    { text: line.gap, classes: part },
    quote,
    ...contents[i],
    quote,
  ]);
}

/** A comment, a `domain` line or a separator. */
function otherLine(text: string, state: Classes): Line {
  if (text.startsWith("domain ")) {
    return [
      { text: "domain", classes: ["keyword"] },
      { text: " ", classes: [] },
      { text: text.slice("domain ".length), classes: ["string"] },
    ];
  }
  if (!text.startsWith("#")) return [{ text, classes: state }];
  const comment = (kind: StyleClass): Classes => [...state, "comment", kind];
  if (text.startsWith("#,")) {
    const flag = (item: string): Classes => item === "fuzzy" ? ["flag", "fuzzy-flag"] : ["flag"];
    return listLine(text, FLAG, comment("flag-comment"), flag);
  }
  if (text.startsWith("#:")) {
    return listLine(text, REFERENCE, comment("reference-comment"), () => ["reference"]);
  }
  if (STRICT_REFERENCE.test(text)) {
    return listLine(text, /(File: .*)/, comment("reference-comment"), () => ["reference"]);
  }
  const kind = text.startsWith("#.") ? "extracted-comment" : "translator-comment";
  return [{ text, classes: comment(kind) }];
}

const FLAG = /(?<=, )([^,]+)/;
/** A name between isolate marks may hold spaces. */
const REFERENCE = /(?<= )(\u2068[^\u2068\u2069]*\u2069[^ ]*|[^ ]+)/;
const STRICT_REFERENCE = /^# File: .*, line: -?\d+$/;

/** A line with items in it, which `item` captures. */
function listLine(
  text: string,
  item: RegExp,
  classes: Classes,
  itemClasses: (item: string) => Classes,
): Line {
  return text.split(item).map((text, i) => ({
    text,
    classes: i % 2 === 1 ? [...classes, ...itemClasses(text)] : classes,
  }));
}
