import { readFlags, splitFlagLine } from "../../catalog/flags.ts";
import type { CommentLines } from "./literal.ts";
import { STYLE_CHECKS } from "./style_checks.ts";

/** Starts the flags in a comment. */
export const MARKER = "xgettext:";

/** What the comments before a string hold. */
export interface CommentBlock {
  /** The lines for the translator. */
  notes: string[];
  /** The flags of `xgettext:` comments, in order. Only the last range counts. */
  flags: readonly string[];
}

export function listComments(last: CommentLines): string[] {
  const lines: string[] = [];
  for (let comment = last; comment; comment = comment.before) lines.push(comment.text);
  return lines.reverse();
}

export function linkComments(lines: readonly string[]): CommentLines {
  return lines.reduce<CommentLines>((before, text) => ({ text, before }), undefined);
}

/** For `NAME-check` and `no-NAME-check`: the check, and whether it is on. */
export function readCheckFlag(flag: string): [string, boolean] | undefined {
  const name = STYLE_CHECKS.find((name) => flag === `${name}-check` || flag === `no-${name}-check`);
  return name && [name, !flag.startsWith("no-")];
}

const isRange = (flag: string) => flag.startsWith("range:");

function specialFlags(line: string): string[] {
  const at = line.indexOf(MARKER);
  if (at < 0) return [];
  return splitFlagLine(line.slice(at + MARKER.length)).flatMap((flag) => {
    const { unknown, fuzzy } = readFlags([flag]);
    if (unknown.length > 0) return flag.split(/\s+/).filter(readCheckFlag);
    return fuzzy ? [] : flag;
  });
}

/** What the lines of a comment block come to, up to one of them. */
interface Reading {
  /** What stands before the tag, once that is found. */
  margin: string | undefined;
  notes: CommentLines;
  flags: readonly string[];
}

/** Reads each comment line once, though the strings of nested calls may all share it. */
export class CommentBlockReader {
  private readonly tags: readonly string[];
  private readonly readings = new WeakMap<NonNullable<CommentLines>, Reading>();

  constructor(tags: readonly string[]) {
    this.tags = tags;
  }

  /** `check` is shown each line that has not been read before. */
  read(last: CommentLines, check: (line: string) => void): CommentBlock {
    const unread: NonNullable<CommentLines>[] = [];
    for (; last && !this.readings.has(last); last = last.before) unread.push(last);
    let reading = last
      ? this.readings.get(last)!
      : { margin: undefined, notes: undefined, flags: [] };
    for (const line of unread.reverse()) {
      check(line.text);
      this.readings.set(line, reading = this.withLine(reading, line.text));
    }
    return { notes: listComments(reading.notes), flags: reading.flags };
  }

  /**
   * Notes start at the first line that holds one of the tags. The empty tag takes all.
   * What stands before the tag, such as a box's `*`, is dropped from the later lines too.
   */
  private withLine(reading: Reading, line: string): Reading {
    const flags = specialFlags(line);
    if (flags.length > 0) return { ...reading, flags: flags.reduce(withFlag, reading.flags) };
    let { margin } = reading;
    const tag = margin === undefined ? this.tags.find((tag) => line.includes(tag)) : undefined;
    if (tag !== undefined) margin = line.slice(0, line.indexOf(tag));
    if (margin === undefined) return reading;
    const text = line.startsWith(margin) ? line.slice(margin.length) : line;
    return { margin, notes: { text, before: reading.notes }, flags: reading.flags };
  }
}

function withFlag(flags: readonly string[], flag: string): readonly string[] {
  return flags.filter((known) => isRange(flag) ? !isRange(known) : known !== flag).concat(flag);
}
