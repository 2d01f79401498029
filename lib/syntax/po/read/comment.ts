import { splitFlagLine } from "../../../catalog/flags.ts";
import type { Message } from "../../../catalog/message.ts";

/** The parts of a message that come from comment lines. */
export type Annotations = Pick<Message, "comments" | "extractedComments" | "references" | "flags">;

export function noAnnotations(): Annotations {
  return { comments: [], extractedComments: [], references: [], flags: [] };
}

/**
 * Files one comment, `text` being what follows its `#`, under the kind that its first character
 * gives. `isolates` says whether U+2068 and U+2069 enclose file names. References may repeat
 * afterwards: pass them through {@link withoutRepeats} once the entry is complete.
 */
export function readComment(text: string, into: Annotations, isolates: boolean): void {
  switch (text[0]) {
    case ":":
      return readReferences(text, into, isolates);
    case ".":
      into.extractedComments = append(into.extractedComments, text.slice(text[1] === " " ? 2 : 1));
      return;
    case ",":
    case "=":
    case "!":
      for (const flag of splitFlagLine(text.slice(1))) into.flags.push(flag);
      return;
  }
  const reference = readSolarisReference(text);
  if (reference !== undefined) into.references = append(into.references, reference);
  else into.comments = append(into.comments, text[0] === " " ? text.slice(1) : text);
}

/**
 * Most lists stay at one item, but pushing onto an empty array makes room for seventeen. The empty
 * array may also be shared.
 */
function append(items: string[], item: string): string[] {
  if (items.length === 0) return [item];
  items.push(item);
  return items;
}

export function withoutRepeats(items: string[]): string[] {
  if (items.length < 2) return items;
  // Comparing a few is quicker than hashing them.
  const mayRepeat = items.length > 16 || items.some((item, index) => items.indexOf(item) < index);
  return mayRepeat ? [...new Set(items)] : items;
}

/** Anything but `: name:12 name:34`, where each word is a finished reference. */
const IRREGULAR_REFERENCES = /^:[^ ]|[\t\u2068]| [: ]| $|.:(?:[ 0]|$)/;
/** The commonest regular line, which is far quicker to tell. */
const ONE_REFERENCE = /^: [^ \t:\u2068]+:[1-9]\d*$/;

function readReferences(text: string, into: Annotations, isolates: boolean): void {
  if (ONE_REFERENCE.test(text)) {
    into.references = append(into.references, text.slice(2));
    return;
  }
  if (IRREGULAR_REFERENCES.test(text)) {
    if (into.references.length === 0) into.references = [];
    return readIrregularReferences(text, into.references, isolates);
  }
  for (let start = 2; start < text.length;) {
    const space = text.indexOf(" ", start);
    const end = space < 0 ? text.length : space;
    into.references = append(into.references, text.slice(start, end));
    start = end + 1;
  }
}

function readIrregularReferences(text: string, references: string[], isolates: boolean): void {
  const word = isolates ? /\u2068([^\u2069]*)\u2069?|[^ \t]+/g : /[^ \t]+/g;
  const colonAndLine = /[ \t]*:[ \t]*(\d+)(?![^ \t])/y;
  const lineAlone = /[ \t]*(\d+)(?![^ \t])/y;
  const takeLine = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = word.lastIndex;
    const digits = pattern.exec(text)?.[1];
    if (digits !== undefined) word.lastIndex = pattern.lastIndex;
    return digits;
  };
  word.lastIndex = 1;
  for (let match; (match = word.exec(text));) {
    let name = match[1] ?? match[0];
    let line = takeLine(colonAndLine);
    if (line === undefined && match[1] === undefined) {
      const colon = name.lastIndexOf(":");
      if (colon === name.length - 1) line = takeLine(lineAlone);
      else if (colon > 0 && /^\d+$/.test(name.slice(colon + 1))) line = name.slice(colon + 1);
      if (line !== undefined) name = name.slice(0, colon);
    }
    references.push(line === undefined ? name : joinReference(name, line));
  }
}

/** Reads ` File: name, line:12`, the form of Solaris's tools. */
function readSolarisReference(text: string): string | undefined {
  if (!text.startsWith(" File:") && !text.startsWith(" file:")) return undefined;
  const comma = text.lastIndexOf(",");
  const line = /^,[ \t]*line(?: number)?:(\d+)[ \t]*$/.exec(text.slice(comma))?.[1];
  const name = text.slice(" File:".length, comma).trim();
  return line === undefined || name === "" ? undefined : joinReference(name, line);
}

function joinReference(name: string, line: string): string {
  return name + ":" + (line.replace(/^0+/, "") || "0");
}
