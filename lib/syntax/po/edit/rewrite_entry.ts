import { sameFlags, sameList, sameSource, sameStrings } from "../../../catalog/compare.ts";
import { flagReader } from "../../../catalog/flags.ts";
import { isHeader, type Message } from "../../../catalog/message.ts";
import type { EntryWriter } from "../write/entry.ts";

/** An entry as it stands in a file. */
export interface SavedEntry {
  message: Message;
  /** Its lines, with their line ends. */
  text: string;
  /** See {@link hasOddLines}. */
  isOdd: boolean;
}

/** The lines of an entry, by kind. */
type Parts = Record<"comments" | "extracted" | "references" | "flags" | "strings", string>;

/** Whether the text has a continued line or a reference in disguise, whose start does not tell its kind. */
export function hasOddLines(text: string): boolean {
  // Searching for plain text is several times quicker than for a pattern.
  for (let at = text.indexOf("\\"); at >= 0; at = text.indexOf("\\", at + 1)) {
    const next = text.charAt(at + 1);
    if (next === "\n" || next === "\r") return true;
  }
  for (let at = text.indexOf("ile:"); at >= 0; at = text.indexOf("ile:", at + 1)) {
    if (text.endsWith("# F", at) || text.endsWith("# f", at)) return true;
  }
  return false;
}

/** Whether a translator wrote anything in the entry: a note, or any one form. */
export function holdsWork({ comments, msgstr }: Message): boolean {
  return comments.length > 0 || msgstr.some((form) => form !== "");
}

/** Writes changed entries so that each kind of line that says the same as before keeps its bytes. */
export class EntryRewriter {
  private readonly writer: EntryWriter;
  private readonly lineEnd: string;
  /** The last character of a line. */
  private readonly mark: string;
  private readonly meaningOf = flagReader();
  /** Also keeps a changed entry's unchanged strings, and obsolete entries that hold no work. */
  private readonly keepsMore: boolean;

  constructor(writer: EntryWriter, lineEnd: string, keepsMore = false) {
    this.keepsMore = keepsMore;
    this.writer = writer;
    this.lineEnd = lineEnd;
    this.mark = lineEnd.at(-1)!;
  }

  write(message: Message, saved: SavedEntry | undefined): string {
    const { writer } = this;
    if (!saved) return this.ended(this.writeAfresh(message));
    const old = saved.message;
    const keepsComments = sameList(old.comments, message.comments);
    const keepsExtracted = sameList(old.extractedComments, message.extractedComments);
    const keepsReferences = sameList(old.references, message.references);
    const keepsFlags = sameList(old.flags, message.flags) ||
      sameFlags(this.meaningOf(old.flags), this.meaningOf(message.flags));
    const keepsStrings = sameStrings(old, message);
    if (keepsComments && keepsExtracted && keepsFlags && keepsStrings) {
      const text = keepsReferences ? saved.text : this.withReferences(message, saved);
      if (text !== undefined) return text;
    }
    const parts = saved.isOdd ? undefined : splitByKind(saved.text, this.mark);
    if (!parts || !startsWithKeyword(parts.strings)) return this.ended(this.writeAfresh(message));
    if (!keepsStrings) {
      const fresh = this.ended(splitByKind(this.writeAfresh(message), "\n").strings);
      parts.strings = isHeader(message)
        ? keepFieldLines(parts.strings, old, fresh, message)
        : this.keepsMore
        ? keepStringLines(parts.strings, old, fresh, message)
        : fresh;
      // An obsolete entry without a translator's work is not written at all.
      if (parts.strings === "") return "";
    }
    if (!keepsComments) parts.comments = this.ended(writer.comments("#", message.comments));
    if (!keepsExtracted) {
      parts.extracted = this.ended(writer.comments("#.", message.extractedComments));
    }
    if (!keepsReferences) parts.references = this.ended(writer.references(message));
    if (!keepsFlags) parts.flags = this.ended(writer.flags(message));
    return parts.comments + parts.extracted + parts.references + parts.flags + parts.strings;
  }

  /** The commonest change, made in one cut. Undefined unless the lines are in their usual order. */
  private withReferences(message: Message, { text, isOdd }: SavedEntry): string | undefined {
    if (isOdd) return undefined;
    const start = this.skipComments(text, this.skipComments(text, 0, " "), ".");
    const end = this.skipComments(text, start, ":");
    if (text.charAt(this.skipComments(text, end, ",")) !== "m") return undefined;
    return text.slice(0, start) + this.ended(this.writer.references(message)) + text.slice(end);
  }

  /** Where the lines from `at` on that start with `#` and `kind` end. */
  private skipComments(text: string, at: number, kind: string): number {
    while (text.charCodeAt(at) === 0x23 && text.charCodeAt(at + 1) === kind.charCodeAt(0)) {
      at = text.indexOf(this.mark, at) + 1 || text.length;
    }
    return at;
  }

  private writeAfresh(message: Message): string {
    return message.obsolete && (this.keepsMore || holdsWork(message))
      ? this.writer.writeAlways(message)
      : this.writer.write(message);
  }

  private ended(text: string): string {
    return this.lineEnd === "\n" ? text : text.replaceAll("\n", this.lineEnd);
  }
}

function splitByKind(text: string, lineEnd: string): Parts {
  let comments = "", extracted = "", references = "", flags = "", start = 0;
  while (text.charCodeAt(start) === 0x23) {
    const kind = text.charAt(start + 1);
    if (kind === "~" || kind === "|") break;
    const line = text.slice(start, start = text.indexOf(lineEnd, start) + 1 || text.length);
    if (kind === ":") references += line;
    else if (kind === ".") extracted += line;
    else if (kind === "," || kind === "=" || kind === "!") flags += line;
    else comments += line;
  }
  return { comments, extracted, references, flags, strings: text.slice(start) };
}

/** If not, comments go on in a form that {@link splitByKind} does not know, such as `#~ #, fuzzy`. */
function startsWithKeyword(text: string): boolean {
  return text.charCodeAt(0) === 0x6d || /^#[~|]+ m/.test(text);
}

/** An entry's previous strings, its source strings and its translation. */
const STRING_GROUPS =
  /^((?:#~?\|[^\r\n]*[\r\n]+)*)([^]*?[\r\n])((?:#~ )?msgstr(?:\[0\]|[ \t]*")[^]*)$/;

/** The fresh lines, except that each unchanged group of strings is wrapped as it was. */
function keepStringLines(written: string, old: Message, fresh: string, message: Message): string {
  const before = STRING_GROUPS.exec(written), after = STRING_GROUPS.exec(fresh);
  if (!before || !after || old.obsolete !== message.obsolete || /^#~? *\|/m.test(before[2])) {
    return fresh;
  }
  const isSame = [
    sameSource(old.previous, message.previous),
    sameSource(old, message),
    sameList(old.msgstr, message.msgstr) && old.msgidPlural === message.msgidPlural,
  ];
  return isSame.map((same, group) => (same ? before : after)[group + 1]).join("");
}

/** The header's fresh lines, except that each unchanged field is written as it was. */
function keepFieldLines(written: string, old: Message, fresh: string, message: Message): string {
  const before = splitFields(written, old), after = splitFields(fresh, message);
  if (!before || !after) return fresh;
  const saved = new Map(before.fields);
  return before.opening + after.fields.map(([field, lines]) => saved.get(field) ?? lines).join("");
}

/** Pairs each field with its lines, if the header is in the usual form: no two fields on a line. */
function splitFields(written: string, { msgstr: [text] }: Message) {
  const opening = /^msgid +""(\r?\n|\r)msgstr +""\1/.exec(written)?.[0];
  const lines = written.slice(opening?.length).split(/(?<=[^\\]\\n"(?:\r?\n|\r(?!\n)))/);
  const fields = text.split(/(?<=\n)/);
  if (!opening || lines.length !== fields.length) return undefined;
  return { opening, fields: fields.map((field, i): [string, string] => [field, lines[i]]) };
}
