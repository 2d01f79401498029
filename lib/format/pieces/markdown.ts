// The inline code and links of Markdown, and the roles that MyST adds to it.

import { type Inline, readRoleContent } from "./inline.ts";

const TOKEN = /\\.|(?:\{(?<role>[a-z][\w:+-]{0,40})\})?(?<fence>`+)|!?\[|\]/g;
/** A target, which may have placeholders and pairs of brackets in it, and perhaps a tooltip. */
const DESTINATION =
  /\(\s{0,9}(?:<(?<angled>[^<>\n]{0,2000})>|(?<bare>(?:[^\s()]|\([^\s()]{0,200}\)){1,2000}))(?:\s{1,9}(?:"[^"]{0,500}"|'[^']{0,500}'))?\s{0,9}\)/y;
const LABEL = /\[(?<label>\w[\w .-]{0,99})\]/y;

/** The rest of `a quotation' in the old style, up to the backquote that starts the next one. */
const OLD_QUOTATION = /^[^']+'(?![A-Za-z])[^']*$|^\S[^']*'[^]*[\s(]$/;

/** All that is well formed, in the order of their ends. A link's title may hold code or an image. */
export function readMarkdown(text: string): Inline[] {
  const found: Inline[] = [], brackets: RegExpExecArray[] = [];
  const findFence = fenceFinder(text);
  TOKEN.lastIndex = 0;
  for (let token = TOKEN.exec(text); token; token = TOKEN.exec(text)) {
    let inline: Inline | undefined;
    if (token.groups!.fence) inline = readCode(token, findFence);
    else if (token[0] === "]") inline = readLink(brackets.pop(), token.index);
    else if (token[0][0] !== "\\") brackets.push(token);
    if (!inline) continue;
    found.push(inline);
    TOKEN.lastIndex = inline.end;
  }
  return found;
}

type FindFence = (length: number, from: number) => number | undefined;

/** Finds the next run of so many backquotes. Each run is passed only once, which keeps it linear. */
function fenceFinder(text: string): FindFence {
  const runs = new Map<number, number[]>();
  for (const { 0: { length }, index } of [...text.matchAll(/`+/g)].reverse()) {
    if (!runs.has(length)) runs.set(length, []);
    runs.get(length)!.push(index);
  }
  return (length, from) => {
    const offsets = runs.get(length) ?? [];
    while (offsets.length > 0 && offsets.at(-1)! < from) offsets.pop();
    return offsets.at(-1);
  };
}

function readCode(start: RegExpExecArray, findFence: FindFence): Inline | undefined {
  const { index: offset, input: text } = start, { role, fence } = start.groups!;
  const inside = offset + start[0].length, close = findFence(fence.length, inside);
  if (close === undefined) return undefined;
  const content = text.slice(inside, close), place = { offset, end: close + fence.length };
  if (role) {
    return { ...place, kind: "role", name: role, ...readRoleContent(role, content, inside) };
  }
  // Some write their apostrophes as backquotes.
  const isApostrophe = /^[A-Za-z]`[A-Za-z]/.test(text.slice(offset - 1, offset + 2));
  if (isApostrophe || OLD_QUOTATION.test(content)) return undefined;
  return { ...place, kind: "literal", name: "", target: content };
}

function readLink(start: RegExpExecArray | undefined, close: number): Inline | undefined {
  if (!start) return undefined;
  const { index: offset, input: text } = start;
  const pattern = text[close + 1] === "(" ? DESTINATION : LABEL;
  pattern.lastIndex = close + 1;
  const { angled, bare, label } = pattern.exec(text)?.groups ?? {};
  const target = angled ?? bare ?? label;
  if (target === undefined) return undefined;
  const title = { offset: offset + start[0].length, end: close };
  return {
    kind: label ? "reference" : "link",
    offset,
    end: pattern.lastIndex,
    name: "",
    target,
    title,
  };
}

/** Whether a link can hardly be something else, as `rows[i](x)`, `[file](s)` or `[-a][b]` can. */
export function isCertainLink({ kind, offset, target, title }: Inline, text: string): boolean {
  if (kind === "link" && /^[^|]*$/.test(target) && /[/#:%{$]|\w\.\w/.test(target)) return true;
  return /^\w[\w .-]{2,}$/.test(target) && !/[\w\]]/.test(text.charAt(offset - 1)) &&
    /[\p{L}`*]/u.test(text.charAt(title!.offset));
}
