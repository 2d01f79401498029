// The tags of a message that the runtime's `parts` renders. It knows only `<name>`, `</name>` and
// `<name/>`, in the source's own case, and shows anything else as text.

import { quote } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import { isPartsNote, PART_TAG } from "../../format/pieces/part_tags.ts";
import { readTags, type Tag } from "../../format/pieces/tags.ts";
import type { Fault, Translated } from "../fault.ts";

/** A plural form may leave out its number, and the tag round it. */
const ROUND_NUMBER = /<(\w+)>(?:\{\w+\}|%\(\w+\)[sd])<\/\1>/g;

export function isForParts({ extractedComments }: Message): boolean {
  return extractedComments.some(isPartsNote);
}

/** The tags that the runtime reads. */
export function readPartTags(text: string): Tag[] {
  return [...text.matchAll(PART_TAG)].map(({ 0: all, 1: isEnd, 2: name, 3: isEmpty, index }) => ({
    name,
    kind: isEnd ? "end" : isEmpty ? "empty" : "start",
    offset: index,
    end: index + all.length,
    flaw: undefined,
  }));
}

/** A tag that would be shown as text. `names` are those that the program has functions for. */
export function findUnreadTag(
  { source, translation }: Translated,
  names: ReadonlySet<string>,
): Fault<"markup-attribute" | "markup-tag"> | undefined {
  const isRead = (text: string, { offset, end }: Tag) =>
    readPartTags(text.slice(offset, end)).some(({ name }) => names.has(name));
  const unread = (text: string) =>
    readTags(text).filter((tag) => tag.flaw?.kind !== "unended" && !isRead(text, tag));
  const literal = unread(source);
  const kept = new Set(literal.map(({ offset, end }) => source.slice(offset, end)));
  const lowerNames = new Set([...names].map((name) => name.toLowerCase()));
  // The source's `<file>` is a metavariable, which may be translated.
  let metavariables = literal.length;
  for (const { name, kind, offset, end } of unread(translation)) {
    const written = translation.slice(offset, end);
    if (kept.has(written)) continue;
    if (lowerNames.has(name) && /\s[^\s/>]/.test(written)) {
      const problem = `has an attribute in ${quote(written)}, so the tag would be shown as text`;
      return {
        code: "markup-attribute",
        problem,
        hint: "write the tag as the source does",
        offset,
      };
    }
    if (kind === "start" && !lowerNames.has(name) && metavariables-- > 0) continue;
    const problem = `has ${quote(written)}, which the source lacks`;
    const hint = "use only the source's tags, spelled as they are there; others are shown as text";
    return { code: "markup-tag", problem, hint, offset };
  }
  return undefined;
}

/** The first of the source's pairs or empty tags that the translation lacks. */
export function findLostPartTag(
  { entry: { msgid, msgidPlural }, translation }: Translated,
  names: ReadonlySet<string>,
): Tag | undefined {
  const keyOf = ({ kind, name }: Tag) => `${kind} ${name}`;
  const keysOf = (text: string) => new Set(readPartTags(text).map(keyOf));
  const present = keysOf(translation), inSingular = keysOf(msgid);
  return readPartTags(msgidPlural?.replace(ROUND_NUMBER, "") ?? msgid).find((tag) =>
    names.has(tag.name) && inSingular.has(keyOf(tag)) && !present.has(keyOf(tag))
  );
}
