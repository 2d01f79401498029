import { readFlags, splitFlagLine } from "../../catalog/flags.ts";
import type { CommentLines } from "./literal.ts";
import { STYLE_CHECKS } from "./style_checks.ts";

const MARKER = "xgettext:";

/** What the comments before a string hold. */
export interface CommentBlock {
  /** The lines for the translator. */
  notes: string[];
  /** The flags of `xgettext:` comments, in order. Only the last range counts. */
  flags: string[];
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

/**
 * Notes start at the first line that holds one of `tags`. The empty tag takes all.
 * What stands before the tag, such as a box's `*`, is dropped from the later lines too.
 */
export function readCommentBlock(lines: readonly string[], tags: readonly string[]): CommentBlock {
  const block: CommentBlock = { notes: [], flags: [] };
  let margin: string | undefined;
  for (const line of lines) {
    const flags = specialFlags(line);
    for (const flag of flags) block.flags.push(flag);
    if (flags.length > 0) continue;
    const tag = margin === undefined ? tags.find((tag) => line.includes(tag)) : undefined;
    if (tag !== undefined) margin = line.slice(0, line.indexOf(tag));
    if (margin === undefined) continue;
    block.notes.push(line.startsWith(margin) ? line.slice(margin.length) : line);
  }
  const range = block.flags.findLast(isRange);
  return { ...block, flags: block.flags.filter((flag) => flag === range || !isRange(flag)) };
}
