// What the messages of page templates have in common.

import type { FormatName } from "../../catalog/flags.ts";
import { replaceText } from "../../catalog/replace.ts";
import type { Argument, Occurrence } from "../core/calls.ts";
import { NO_CONTEXT } from "../core/flag_rules.ts";
import { findPluralMismatch } from "../core/format_detection.ts";
import type { Sink } from "../core/reader.ts";
import type { ExtractSettings } from "../core/settings.ts";

export function argumentOf(text: string, line: number): Argument {
  return { text, line, comments: undefined, formats: NO_CONTEXT };
}

/** What `trimmed` does: the white space around each line end becomes one space. */
export function joinLines(text: string): string {
  return text.split("\n").map((line) => line.trim()).filter(Boolean).join(" ");
}

export function doublePercents(text: string): string {
  return replaceText(text, "%", "%%");
}

/**
 * A block may use any variable in either form. As a format string, a singular with one of its own
 * would be an error here, and so would its right translation later.
 */
export function canBe(format: FormatName, { singular, plural }: Occurrence): boolean {
  return !plural || !findPluralMismatch(new Map([[format, "yes"]]), singular.text, plural.text);
}

/** The words that start a comment for translators. The empty one takes every comment. */
export function commentTags({ commentTag }: ExtractSettings, usual: string[]): string[] {
  return commentTag === undefined ? usual : [commentTag].flat();
}

/** Tells the search for old messages of a comment or block, so that its text keeps none alive. */
export function accountFor(sink: Sink, written: string): void {
  sink.comments.onLine?.(written);
}

export function hasCommentTag({ settings }: Sink, text: string): boolean {
  return commentTags(settings, []).some((tag) => text.includes(tag));
}

/** A comment for translators waits for the next message, in place of any before it. */
export function addComment(sink: Sink, text: string, line: number): void {
  if (!hasCommentTag(sink, text)) return accountFor(sink, text);
  sink.comments.clear();
  for (const part of text.trim().split("\n")) sink.comments.add(part, line);
}

/** Reads a file whose comments go with no message of another, as GNU's languages' may. */
export function withOwnComments({ comments }: Sink, read: () => void): void {
  comments.clear();
  try {
    read();
  } finally {
    comments.clear();
  }
}
