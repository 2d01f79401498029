// The inline markup of reStructuredText, by the recognition rules of its specification.

import { type Inline, readRoleContent, readTitled } from "./inline.ts";

/** Markup counts only between blanks or punctuation. In ASCII, only some punctuation will do. */
const BEFORE = String.raw`(?<=^|[\s\-:/'"<([{]|(?![\0-\x7f])[\p{Pd}\p{Po}\p{Ps}\p{Pi}\p{Pf}])`;
const AFTER = String
  .raw`(?=$|[\s\-.,:;!?\\/'")\]}>]|(?![\0-\x7f])[\p{Pd}\p{Po}\p{Pe}\p{Pi}\p{Pf}])`;
const ROLE = String.raw`:[A-Za-z][\w.+:-]{0,40}(?<!:):`;
const NAME = String.raw`[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}]|[-._+](?=[\p{L}\p{N}])){0,60}`;

const START = new RegExp(
  String.raw`\\.|${BEFORE}(?:(?<literal>\x60\x60)(?=\S)|(?<role>${ROLE})?\x60(?=[^\s\x60])|` +
    String.raw`(?:\|(?<substitution>\w(?:[\w .-]{0,60}\w)?)\|_{0,2}|` +
    String.raw`\[(?<footnote>[#*]|#?${NAME})\]_|(?<reference>${NAME})__?)${AFTER})`,
  "gu",
);
const LITERAL_END = new RegExp(String.raw`(?<=\S)\x60\x60${AFTER}`, "gu");
const TEXT_END = new RegExp(
  String.raw`(?<![\s]|(?<!\\)\\)\x60(?:(?<link>__?)|(?<role>${ROLE}))?${AFTER}`,
  "gu",
);

/** A start between a pair of quotes or brackets is only being talked of. */
const QUOTED = /^(?:'`+'|"`+"|\(`+\)|\[`+\]|<`+>|\{`+\})$/;

/** All that is well formed, in order. A backquote outside of it is shown as it is. */
export function readRest(text: string): Inline[] {
  const found: Inline[] = [];
  // An end that is missing once is missing for good, and looking again would be quadratic.
  const missing = new Set<RegExp>();
  START.lastIndex = 0;
  for (let start = START.exec(text); start; start = START.exec(text)) {
    const { literal, substitution, footnote, reference } = start.groups!;
    const offset = start.index, inside = START.lastIndex;
    const target = substitution ?? footnote ?? reference;
    if (target !== undefined) {
      const kind = substitution ? "substitution" : footnote ? "footnote" : "reference";
      found.push({ kind, offset, end: inside, name: "", target });
      continue;
    }
    const ending = literal ? LITERAL_END : TEXT_END;
    if (text[offset] === "\\" || missing.has(ending)) continue;
    if (offset > 0 && QUOTED.test(text.slice(offset - 1, inside + 1))) continue;
    ending.lastIndex = inside + 1;
    const end = ending.exec(text);
    if (!end) missing.add(ending);
    else {
      found.push(readQuoted(start, end));
      START.lastIndex = ending.lastIndex;
    }
  }
  return found;
}

function readQuoted(start: RegExpExecArray, end: RegExpExecArray): Inline {
  const inside = start.index + start[0].length, content = start.input.slice(inside, end.index);
  const place = { offset: start.index, end: end.index + end[0].length, name: "" };
  if (start.groups!.literal) return { ...place, kind: "literal", target: content };
  if (end.groups!.link) {
    const titled = readTitled(content, inside);
    // An address needs a blank before its "<". One that ends in "_" is another link's name.
    if (!titled.title || !/(?:^|\s)<[^<]*$/.test(content)) {
      return { ...place, kind: "reference", target: content };
    }
    return { ...place, kind: titled.target.endsWith("_") ? "reference" : "link", ...titled };
  }
  const name = (start.groups!.role ?? end.groups!.role ?? "").slice(1, -1).toLowerCase();
  return { ...place, kind: "role", name, ...readRoleContent(name, content, inside) };
}
