// The tags that the runtime's `parts` reads, and the mark of a message that it renders.

const MARK = "msgkit-parts";

/** A comment, since msgmerge and translation editors keep those and drop flags that they do not know. */
export const PARTS_NOTE = `${MARK}: keep the tags as they are, and add no tag or attribute`;

export function isPartsNote(comment: string): boolean {
  return comment.includes(MARK);
}

/** The slash of an end tag, the name, and the slash of an empty one. */
export const PART_TAG = /<(\/?)(\w+) ?(\/?)>/g;

/** Whether the text has an empty tag or a pair. A lone `<file>` is a metavariable. */
export function hasPartTags(text: string): boolean {
  const started = new Set<string>();
  for (const [, isEnd, name, isEmpty] of text.matchAll(PART_TAG)) {
    if (isEnd ? started.has(name) : isEmpty) return true;
    if (!isEnd) started.add(name);
  }
  return false;
}
