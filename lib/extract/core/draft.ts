import { listFlags, type Range, readFlags } from "../../catalog/flags.ts";
import type { Message } from "../../catalog/message.ts";
import { readCheckFlag } from "./comment_block.ts";
import type { FormatStates } from "./format_detection.ts";

/** A message that later occurrences may still add to. */
export class Draft {
  readonly formats: FormatStates = new Map();
  /** The style checks that comments turned on or off. */
  checks: Map<string, boolean> | undefined;
  readonly message: Message;
  /** Where it was first found. */
  readonly place: { file: string; line: number | undefined };
  /** Where its plural was first found. */
  pluralPlace: { file: string; line: number } | undefined;
  /** The message's references, once there is a second to tell from them. */
  private references: Set<string> | undefined;
  private keywordComments: Set<string> | undefined;
  private fuzzy = false;
  private wrap = true;
  private range: Range | undefined;

  constructor(message: Message, file: string) {
    this.message = message;
    this.place = { file, line: message.line };
    if (message.references.length > 1) this.references = new Set(message.references);
    this.addFlags(message.flags);
  }

  addReference(reference: string): void {
    const { message } = this;
    if (message.references.length === 0) message.references = [reference];
    else (this.references ??= new Set(message.references)).add(reference);
  }

  /** A keyword's comment is added once, so the other comments are searched for it only once. */
  addKeywordComment(comment: string): void {
    if ((this.keywordComments ??= new Set()).has(comment)) return;
    this.keywordComments.add(comment);
    const { extractedComments } = this.message;
    if (!extractedComments.includes(comment)) extractedComments.push(comment);
  }

  /** Later flags overrule earlier ones, but ranges add up. */
  addFlags(flags: readonly string[]): void {
    if (flags.length === 0) return;
    for (const flag of flags) {
      const { formatStates, range, fuzzy } = readFlags([flag]), check = readCheckFlag(flag);
      for (const [format, state] of formatStates) this.formats.set(format, state);
      if (check) (this.checks ??= new Map()).set(check[0], check[1]);
      if (flag === "wrap" || flag === "no-wrap") this.wrap = flag === "wrap";
      this.fuzzy ||= fuzzy;
      if (!range) continue;
      const { min, max } = this.range ?? range;
      this.range = { min: Math.min(min, range.min), max: Math.max(max, range.max) };
    }
  }

  resetFlags(flags: readonly string[]): void {
    this.formats.clear();
    this.fuzzy = false;
    this.wrap = true;
    this.range = undefined;
    this.addFlags(flags);
  }

  /** `spelled` remembers the flags of each set of formats, of which a template has few. */
  finish(spelled: Map<string, string[]>): Message {
    const { message, references, fuzzy, range, wrap } = this;
    let stated = "";
    this.formats.forEach((state, format) => {
      stated += state === "yes" ? `${format}-format ` : `${state}-${format}-format `;
    });
    const isUsual = !fuzzy && !range && wrap;
    let flags = isUsual ? spelled.get(stated) : undefined;
    if (!flags) {
      flags = listFlags({ ...readFlags(stated.split(" ").slice(0, -1)), fuzzy, range, wrap });
      if (isUsual) spelled.set(stated, flags);
    }
    message.flags = flags.slice();
    if (references) message.references = [...references];
    return message;
  }
}

/** Adds a block of comments, unless it repeats the end of those that are there. */
export function appendBlock(known: string[], block: readonly string[]): void {
  if (block.length === 0) return;
  const offset = known.length - block.length;
  if (offset >= 0 && block.every((line, i) => known[offset + i] === line)) return;
  for (const line of block) known.push(line);
}
