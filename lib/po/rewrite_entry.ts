import { sameFlags, sameList, sameStrings } from "../catalog/compare.ts";
import { flagReader } from "../catalog/flags.ts";
import { isHeader, type Message } from "../catalog/message.ts";
import type { EntryWriter } from "./write_entry.ts";

/** An entry as it stands in a file. */
export interface SavedEntry {
  message: Message;
  /** Its lines, with their line ends. */
  text: string;
}

/** The lines of an entry, by kind. */
type Parts = Record<"comments" | "extracted" | "references" | "flags" | "strings", string>;

const KINDS: Record<string, keyof Parts | undefined> = {
  ".": "extracted",
  ":": "references",
  ",": "flags",
  "=": "flags",
  "!": "flags",
  "~": "strings",
  "|": "strings",
};

/** Writes changed entries so that each kind of line that says the same as before keeps its bytes. */
export class EntryRewriter {
  private readonly writer: EntryWriter;
  private readonly lineEnd: string;
  private readonly meaningOf = flagReader();

  constructor(writer: EntryWriter, lineEnd: string) {
    this.writer = writer;
    this.lineEnd = lineEnd;
  }

  write(message: Message, saved: SavedEntry | undefined): string {
    const { writer } = this;
    if (!saved) return this.ended(writer.write(message));
    const old = saved.message;
    const keeps: Record<keyof Parts, boolean> = {
      comments: sameList(old.comments, message.comments),
      extracted: sameList(old.extractedComments, message.extractedComments),
      references: sameList(old.references, message.references),
      flags: sameFlags(this.meaningOf(old.flags), this.meaningOf(message.flags)),
      strings: sameStrings(old, message),
    };
    if (keeps.comments && keeps.extracted && keeps.references && keeps.flags && keeps.strings) {
      return saved.text;
    }
    const parts = splitByKind(saved.text, this.lineEnd.at(-1)!);
    if (parts && !keeps.strings) {
      parts.strings = isHeader(message) ? editHeaderLines(parts.strings, old, message) : "";
    }
    if (!parts || parts.strings === "") {
      const fresh = this.ended(writer.write(message));
      if (!parts || fresh === "") return fresh;
      parts.strings = splitByKind(fresh, this.lineEnd.at(-1)!)?.strings ?? "";
      if (parts.strings === "") return fresh;
    }
    return (keeps.comments ? parts.comments : this.ended(writer.comments("#", message.comments))) +
      (keeps.extracted
        ? parts.extracted
        : this.ended(writer.comments("#.", message.extractedComments))) +
      (keeps.references ? parts.references : this.ended(writer.references(message))) +
      (keeps.flags ? parts.flags : this.ended(writer.flags(message))) +
      parts.strings;
  }

  private ended(text: string): string {
    return this.lineEnd === "\n" ? text : text.replaceAll("\n", this.lineEnd);
  }
}

/** Undefined for the rare layouts in which a line's start does not tell its kind. */
function splitByKind(text: string, lineEnd: string): Parts | undefined {
  const parts: Parts = { comments: "", extracted: "", references: "", flags: "", strings: "" };
  let start = 0;
  while (text[start] === "#") {
    const kind = KINDS[text[start + 1]] ?? "comments";
    if (kind === "strings") break;
    const line = text.slice(start, start = text.indexOf(lineEnd, start) + 1 || text.length);
    if (
      line.includes("\\") && /\\\r?\n?$/.test(line) ||
      kind === "comments" && /^# [Ff]ile:/.test(line)
    ) return undefined;
    parts[kind] += line;
  }
  parts.strings = text.slice(start);
  return /^(?:#~?\|? ?)?msg/.test(parts.strings) ? parts : undefined;
}

/** The header's lines with single fields replaced where they stand, or "" if that is not enough. */
function editHeaderLines(written: string, old: Message, message: Message): string {
  const before = old.msgstr[0].split("\n"), after = message.msgstr[0].split("\n");
  if (before.length !== after.length) return "";
  const fieldName = (line: string) => line.slice(0, line.indexOf(":"));
  for (const [index, line] of after.entries()) {
    if (line === before[index]) continue;
    const around = written.split(before[index] + "\\n");
    if (
      around.length !== 2 || fieldName(line) !== fieldName(before[index]) ||
      /["\\]|[^ -\ud7ff]/.test(line)
    ) return "";
    written = around.join(line + "\\n");
  }
  return written;
}
