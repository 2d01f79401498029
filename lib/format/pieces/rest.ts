// The inline markup of reStructuredText, by the recognition rules of its specification.

import { lazy } from "../../catalog/lazy.ts";
import { type Inline, readRoleContent, readTitled } from "./inline.ts";

/** Markup counts only between blanks or punctuation. In ASCII, only some punctuation will do. */
const BEFORE = String.raw`(?<=^|[\s\-:/'"<([{]|(?![\0-\x7f])[\p{Pd}\p{Po}\p{Ps}\p{Pi}\p{Pf}])`;
const AFTER = String
  .raw`(?=$|[\s\-.,:;!?\\/'")\]}>]|(?![\0-\x7f])[\p{Pd}\p{Po}\p{Pe}\p{Pi}\p{Pf}])`;
const ROLE = String.raw`:[A-Za-z][\w.+:-]{0,40}(?<!:):`;
const NAME = String.raw`[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}]|[-._+](?=[\p{L}\p{N}])){0,60}`;

// Each pattern starts with a sign, and only then looks back. Trying every word is far slower.
const anyStart = lazy(() =>
  new RegExp(
    [
      String.raw`\\.`,
      String.raw`\x60\x60(?<=${BEFORE}..)(?=\S)`,
      String.raw`\x60(?=[^\s\x60])(?<=${BEFORE}(${ROLE})?.)`,
      String.raw`\|(?<=${BEFORE}.)(\w(?:[\w .-]{0,60}\w)?)\|_{0,2}${AFTER}`,
      String.raw`\[(?<=${BEFORE}.)([#*]|#?${NAME})\]_${AFTER}`,
      String.raw`__?${AFTER}(?<=${BEFORE}(${NAME})__?)`,
    ].join("|"),
    "gu",
  )
);
const literalEnd = lazy(() => new RegExp(String.raw`\x60\x60(?<=\S..)${AFTER}`, "gu"));
const textEnd = lazy(() =>
  new RegExp(
    String.raw`\x60(?<!\s.|(?<!\\)\\.)(?:(__?)|(${ROLE}))?${AFTER}`,
    "gu",
  )
);

/** A start between a pair of quotes or brackets is only being talked of. */
const QUOTES = ["''", '""', "()", "[]", "<>", "{}"];

/** All that is well formed, in order. A backquote outside of it is shown as it is. */
export function readRest(text: string): Inline[] {
  const found: Inline[] = [];
  // An end that is missing once is missing for good, and looking again would be quadratic.
  const missing: RegExp[] = [];
  const starts = anyStart();
  starts.lastIndex = 0;
  for (let start = starts.exec(text); start; start = starts.exec(text)) {
    const { 0: sign, 2: substitution, 3: footnote, 4: reference = "", index } = start;
    const inside = starts.lastIndex;
    if (sign[0] === "\\") continue;
    if (sign[0] !== "`") {
      const kind = substitution ? "substitution" : footnote ? "footnote" : "reference";
      const target = substitution ?? footnote ?? reference;
      found.push({ kind, offset: index - reference.length, end: inside, name: "", target });
      continue;
    }
    const ending = sign === "``" ? literalEnd() : textEnd();
    if (missing.includes(ending) || QUOTES.includes(text[index - 1] + text[inside])) continue;
    ending.lastIndex = inside + 1;
    const end = ending.exec(text);
    if (!end) missing.push(ending);
    else {
      found.push(readQuoted(start, end));
      starts.lastIndex = ending.lastIndex;
    }
  }
  return found;
}

function readQuoted(opening: RegExpExecArray, closing: RegExpExecArray): Inline {
  const { 0: sign, 1: roleBefore = "", index, input } = opening;
  const { 1: underscores, 2: roleAfter = "" } = closing;
  const inside = index + sign.length, content = input.slice(inside, closing.index);
  const offset = index - roleBefore.length, end = closing.index + closing[0].length;
  if (sign === "``") return { kind: "literal", offset, end, name: "", target: content };
  if (!underscores) {
    const name = (roleBefore || roleAfter).slice(1, -1).toLowerCase();
    const { target, title } = readRoleContent(name, content, inside);
    return { kind: "role", offset, end, name, target, title };
  }
  // An address needs a blank before its "<". One that ends in "_" is another link's name.
  if (!/(?:^|\s)<[^<]*>$/.test(content)) {
    return { kind: "reference", offset, end, name: "", target: content };
  }
  const { target, title } = readTitled(content, inside);
  return {
    kind: target.endsWith("_") ? "reference" : "link",
    offset,
    end,
    name: "",
    target,
    title,
  };
}
