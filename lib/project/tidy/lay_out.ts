import { sameList, sameStrings } from "../../catalog/compare.ts";
import { attempt, catalogError, type Diagnostic } from "../../catalog/diagnostic.ts";
import { flagReader } from "../../catalog/flags.ts";
import { isHeader, type Message, stringsMatch } from "../../catalog/message.ts";
import { differingAspects } from "../../changes/changes_between.ts";
import { RAW_BYTE } from "../../charset/charset.ts";
import { sameBytes } from "../../charset/same_bytes.ts";
import type { SavedEntry } from "../../syntax/po/edit/rewrite_entry.ts";
import { Splicer } from "../../syntax/po/edit/splice.ts";
import { normalizeLineEnds } from "../../syntax/po/read/line_ends.ts";
import type { LineOptions } from "../config/config.ts";
import { LosslessWriter } from "./lossless_writer.ts";
import { readSavedEntries } from "./saved_entries.ts";

export type PageLayout = Pick<LineOptions, "width" | "wrap">;

/** The file's new bytes and the first line that differs, or undefined if it is laid out already. */
export function layOut(
  read: Uint8Array,
  file: string,
  layout: PageLayout,
): { bytes: Uint8Array; line: number } | undefined {
  // Reading corrects a charset that a byte order mark overrules, but that is for `check --fix`.
  let keepsHeader = false;
  const onWarning = ({ code }: Diagnostic) => void (keepsHeader ||= code === "charset-overruled");
  const { parsed: { messages, spans }, saved } = readSavedEntries(read, { file, onWarning });
  const splicer = new Splicer(saved.text, messages, spans);
  const writer = new LosslessWriter(saved.charset, layout), paragraphs: string[] = [];
  let { remarks } = splicer.ending;
  splicer.counts.forEach((count, index) => {
    if (count === 0) return;
    const entry = splicer.entryAt(index), sharers = messages.slice(index, index + count);
    if (keepsHeader && sharers.some(isHeader) || holdsUnreadText(entry, sharers)) {
      paragraphs.push(normalizeLineEnds(entry.text));
      if (index + count === messages.length) remarks = [];
    } else for (const message of sharers) paragraphs.push(writer.write(message));
  });
  const tail = normalizeLineEnds(splicer.ending.tail).trim();
  const lastComments = [...remarks, tail].filter(Boolean).join("\n");
  if (lastComments !== "") paragraphs.push(lastComments + "\n");
  const text = paragraphs.join("\n").replaceAll("\n", splicer.lineEnd);
  const bytes = saved.encode(text);
  if (sameBytes(read, bytes)) return undefined;
  requireSameEntries(messages, bytes, file);
  return { bytes, line: firstDifferingLine(saved.text, text, splicer.lineEnd) };
}

const NUL = /\0|(?<!\\)(?:\\\\)*\\(?:000|00?(?![0-7])|x0+(?![\da-f]))/i;

/** Whether an entry's lines say more than its messages, and so cannot be written from them. */
function holdsUnreadText({ text }: SavedEntry, messages: Message[]): boolean {
  if (NUL.test(text)) return true;
  if (/\\[0-7x]/.test(text) && messages.some((one) => stringsMatch(one, RAW_BYTE))) return true;
  const ranges = text.match(/(?<=^#[,=!].*)range:/gm)?.length ?? 0;
  if (ranges > messages.flatMap(({ flags }) => flags).filter(isRange).length) return true;
  return hasUnmarkedSpaces(text);
}

const isRange = (flag: string): boolean => flag.includes("range:");

/** `My App/a.c:1` reads as two references, and gettext would part them or drop a second `My`. */
function hasUnmarkedSpaces(text: string): boolean {
  const words = (text.match(/^#:.*/gm) ?? []).join(" ").replace(/\u2068.*?\u2069/g, "")
    .split(/[ \t]+/).filter((word) => !word.includes(":") && word !== "");
  return new Set(words).size < words.length;
}

function requireSameEntries(before: Message[], bytes: Uint8Array, file: string): void {
  const after = attempt(() => readSavedEntries(bytes, { file }).parsed.messages);
  const meaningOf = flagReader();
  const changed = before.find((was, index) => {
    const now = after?.[index];
    return !now || !sameStrings(was, now) || !sameList(was.references, now.references) ||
      differingAspects(was, now, meaningOf).length > 0;
  });
  if (!changed && after?.length === before.length) return;
  throw catalogError(
    "would-lose",
    "laying out would change an entry, so the file is left as it is",
    {
      file,
      line: after && changed?.line,
      hint: "look for control characters, or a backslash at the end of a comment",
    },
  );
}

function firstDifferingLine(before: string, after: string, lineEnd: string): number {
  let at = 0;
  while (at < before.length && before[at] === after[at]) at++;
  return before.slice(0, at).split(lineEnd.at(-1)!).length;
}
