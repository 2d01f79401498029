// The messages in code that a keyword cannot describe: tagged templates, and the objects that
// svelte-i18n-lingui takes.

import { PendingComments } from "../../core/comments.ts";
import type { CommentLines } from "../../core/literal.ts";
import { unescape } from "../../languages/javascript/escapes.ts";
import { type CodeToken, codeTokens } from "./code_tokens.ts";

export interface TagNames {
  /** As in `` t`Hi ${name}` ``, which gives `Hi {0}`. */
  tags: readonly string[];
  /** As in `t({ message, context, comment })`. */
  descriptors: readonly string[];
  /** As in `plural(n, { one, other })`, which gives an ICU message. */
  plurals: readonly string[];
}

/** A message that is not a keyword's argument. */
export interface FoundText {
  text: string;
  at: number;
  context?: string | undefined;
  plural?: string | undefined;
  /** For the translator, whatever the comment tag is. */
  note?: string | undefined;
  comments?: CommentLines;
}

/** A call whose message is not constant. */
interface Computed {
  name: string;
  at: number;
}

interface Node extends CodeToken {
  comments: CommentLines;
  /** What stands directly in the bracket or field that it opens. */
  children?: Node[];
}

export function findTaggedMessages(code: string, names: TagNames): (FoundText | Computed)[] {
  const all = [...names.tags, ...names.descriptors, ...names.plurals];
  if (!all.some((name) => code.includes(name))) return [];
  const found: (FoundText | Computed)[] = [], lists = [readNodes(code)];
  for (let nodes; (nodes = lists.pop());) {
    for (const [index, { kind, text: name, at, comments, children }] of nodes.entries()) {
      if (children) lists.push(children);
      const next = nodes[index + 1];
      if (kind !== "word" || !next) continue;
      let parts: Parts | "computed" | undefined;
      if (next.text[0] === "`") {
        if (names.tags.includes(name)) parts = readTemplate(nodes, index + 1);
      } else if (next.text !== "(") continue;
      else if (names.descriptors.includes(name)) parts = readDescriptor(objectArgument(next, 0));
      else if (names.plurals.includes(name)) parts = readPlural(objectArgument(next, 1));
      if (parts) found.push(parts === "computed" ? { name, at } : { ...parts, at, comments });
    }
  }
  return found.sort((a, b) => a.at - b.at);
}

/** The value of code that is one string, or a sum of them. */
export function constantOf(code: string): string | undefined {
  return constant(readNodes(code));
}

type Parts = Pick<FoundText, "text" | "context" | "note">;

/** The tokens as a tree, each with the comments that a string in its place would get. */
function readNodes(code: string): Node[] {
  const top: Node[] = [], lists = [top], comments = new PendingComments();
  let line = 1, lineEnd = code.indexOf("\n");
  const passLines = (offset: number): void => {
    for (; lineEnd >= 0 && lineEnd < offset; lineEnd = code.indexOf("\n", lineEnd + 1)) line++;
  };
  for (const token of codeTokens(code)) {
    const { kind, text, at, depth } = token, lastLine = line;
    passLines(at);
    if (line > lastLine) comments.newline();
    passLines(at + text.length);
    if (kind === "comment") {
      const body = text.slice(2, text[1] === "*" ? -2 : undefined);
      for (const part of body.split("\n")) comments.add(part, line);
      continue;
    }
    comments.code(line);
    if (depth < 0) continue;
    if (depth === lists.length) lists.push(lists[depth - 1].at(-1)!.children = []);
    lists.length = depth + 1;
    lists[depth].push({ ...token, comments: comments.current });
    // The first message uses the comments up.
    if (kind === "template" || kind === "string") comments.clear();
  }
  return top;
}

function readTemplate(nodes: readonly Node[], first: number): Parts | undefined {
  let text = "";
  for (let index = first; nodes[index]?.kind === "template"; index++) {
    const piece = nodes[index].text;
    if (piece.endsWith("`")) return { text: text + unescape(piece.slice(1, -1)).text };
    text += `${unescape(piece.slice(1, -2)).text}{${index - first}}`;
  }
  return undefined;
}

function splitAtCommas(nodes: readonly Node[] = []): Node[][] {
  const items: Node[][] = [[]];
  for (const node of nodes) {
    if (node.text === ",") items.push([]);
    else items.at(-1)!.push(node);
  }
  return items.filter((item) => item.length > 0);
}

function constant(nodes: readonly Node[]): string | undefined {
  const isString = ({ kind, text }: Node) => kind === "string" || /^`[^]*`$/.test(text);
  const isSum = nodes.length % 2 === 1 &&
    nodes.every((node, index) => index % 2 === 0 ? isString(node) : node.text === "+");
  if (!isSum) return undefined;
  return nodes.filter(isString).map(({ text }) => unescape(text.slice(1, -1)).text).join("");
}

/** The properties of an argument that is written as an object. Only constants have a value. */
type Properties = ReadonlyMap<string, string | undefined>;

function objectArgument(call: Node, index: number): Properties {
  const [object] = splitAtCommas(call.children)[index] ?? [];
  if (object?.text !== "{") return new Map();
  return new Map(
    splitAtCommas(object.children).map(([key, colon, ...value]) => [
      constant([key]) ?? key.text,
      colon?.text === ":" ? constant(value) : undefined,
    ]),
  );
}

function readDescriptor(properties: Properties): Parts | "computed" | undefined {
  if (!properties.has("message")) return undefined;
  const text = properties.get("message"), context = properties.get("context");
  if (text === undefined || properties.has("context") && context === undefined) return "computed";
  return { text, context, note: properties.get("comment") };
}

function readPlural(properties: Properties): Parts | "computed" | undefined {
  if (properties.size === 0) return undefined;
  if ([...properties.values()].includes(undefined)) return "computed";
  // The library lists the forms in an object's own order, in which whole numbers come first.
  const forms = Object.entries(Object.fromEntries(properties));
  return { text: `{num, plural, ${forms.map(([key, text]) => `${key} {${text}}`).join(" ")}}` };
}
