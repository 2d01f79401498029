// Changes in words.

import { escapeControls, quote } from "../catalog/diagnostic.ts";
import { withFuzzy } from "../catalog/flags.ts";
import { groupBy } from "../catalog/group_by.ts";
import { hasText, isFuzzy, type Message } from "../catalog/message.ts";
import { filesOf } from "../catalog/reference.ts";
import { someOf } from "../catalog/text.ts";
import { type Aspect, type ChangeKind, type EntryChange, isLoss } from "./changes_between.ts";

/** What a run would do to one message. */
export interface MessageChange {
  /** Extracting and updating give `added`, `removed`, `demoted` (made fuzzy) and `annotated`. */
  kind: ChangeKind;
  /** The message's context. */
  msgctxt?: string | undefined;
  /** The message's source text. */
  msgid: string;
  /** In words that go on from the msgid, such as `is new`. They may change between releases. */
  reason: string;
  /** Whether a finished translation goes out of use. */
  isLoss: boolean;
}

export function toMessageChange(change: EntryChange): MessageChange {
  const { msgctxt, msgid } = change.before ?? change.after!;
  return { kind: change.kind, msgctxt, msgid, reason: reasonFor(change), isLoss: isLoss(change) };
}

export function describeChange({ msgctxt, msgid, reason }: MessageChange): string {
  return `${quote(msgid)}${msgctxt === undefined ? "" : ` (${quote(msgctxt)})`} ${reason}`;
}

function reasonFor({ kind, before, after, aspects }: EntryChange): string {
  if (kind === "added") {
    return isFuzzy(after!) && hasText(after!) ? "is new, with a guess" : "is new";
  }
  if (kind === "removed") return "is gone";
  const parts = aspects.flatMap((aspect) => ASPECT_WORDS[aspect](before!, after!) || []).join(
    " and ",
  );
  if (kind === "demoted") return "becomes fuzzy" + (parts && `, as it ${parts}`);
  return parts || "has other flags";
}

const ASPECT_WORDS: Record<Aspect, (was: Message, now: Message) => string> = {
  plural: () => "has another plural",
  flags: (was, now) =>
    gainsAndLoses("the flag", withFuzzy(was.flags, false), withFuzzy(now.flags, false)),
  notes: () => "has other comments in the source",
  files: (was, now) =>
    gainsAndLoses("a reference to", filesOf(was.references), filesOf(now.references)),
  comments: () => "has other comments",
  translation: () => "has another translation",
  previous: () => "has other previous strings",
};

const NAMES_SHOWN = 3;

function gainsAndLoses(noun: string, was: string[], now: string[]): string {
  const part = (verb: string, own: string[], other: string[]) => {
    const names = own.filter((name) => !other.includes(name)).map(escapeControls);
    return names.length > 0 ? `${verb} ${noun} ${someOf(names, NAMES_SHOWN)}` : [];
  };
  return [part("gains", now, was), part("loses", was, now)].flat().join(" and ");
}

/** Such as `2 new, 1 removed, 3 changed`. */
export function countByKind(changes: { kind: ChangeKind }[]): string {
  const nameOf = ({ kind }: { kind: ChangeKind }) =>
    kind === "added" ? "new" : kind === "removed" ? kind : "changed";
  return [...groupBy(changes, nameOf)].map(([name, { length }]) => `${length} ${name}`).join(", ");
}

/** The counts, and then the first message of each kind and more of the first kinds. */
export function describeFirstChanges(changes: EntryChange[]): string {
  const ofEachKind = [...groupBy(changes, ({ kind }) => kind).values()].map(([first]) => first);
  const shown = [...new Set([...ofEachKind, ...changes.slice(0, NAMES_SHOWN)])].slice(
    0,
    NAMES_SHOWN,
  );
  const more = changes.length > shown.length ? [`and ${changes.length - shown.length} more`] : [];
  const examples = shown.map(toMessageChange).map(describeChange).concat(more);
  return `${countByKind(changes)} (${examples.join("; ")})`;
}
