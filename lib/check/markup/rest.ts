import { quote } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import { isEntityName } from "../../format/pieces/entities.ts";
import { type Inline, isCrossReference } from "../../format/pieces/inline.ts";
import { readMarkdown } from "../../format/pieces/markdown.ts";
import { readRest } from "../../format/pieces/rest.ts";
import type { CheckedCatalog } from "../checked_catalog.ts";
import type { Findings } from "../finding.ts";
import { dialectOf } from "./dialect.ts";
import { anyFormHas, type Fault as AnyFault, reportFaults, type Translated } from "../fault.ts";
import { knownTargets } from "./same_page.ts";
import { findScript } from "./scripts.ts";

type Fault = AnyFault<"rest-markup">;

/** A message with its markup. */
interface Marked {
  text: string;
  inlines: Inline[];
}

const SIGN = /[`|]|\]_/;
const ROLE_REMAINS = /:?([a-z]+(?::[a-z]+)*)\s?[:\uff1a]\s?$/;

/** Warns of roles, literals and links that are broken or lost, in the catalogs of Sphinx. */
export function checkRest(
  entry: Message,
  findings: Findings<"rest-markup">,
  catalog: CheckedCatalog,
): void {
  if (SIGN.test(entry.msgid) || anyFormHas(entry, "`")) {
    reportFaults(entry, findings, catalog, findRestFault);
  }
}

export function findRestFault(translated: Translated): Fault | undefined {
  const dialect = dialectOf(translated.entry, translated.catalog);
  if (!dialect) return undefined;
  const read = (text: string): Marked => ({
    text,
    inlines: dialect === "rest"
      ? readRest(text)
      : readMarkdown(text).filter(({ kind }) => kind === "role"),
  });
  const source = read(translated.source), translation = read(translated.translation);
  let fault = dialect === "rest" ? findBroken(source, translation) : undefined;
  if (!fault && !hasSameTargets(source, translation)) {
    fault = findLost(source, translation, translated) ??
      findAddedLink(source, translation, translated);
  }
  return fault && !findScript(translated) ? fault : undefined;
}

/** The usual case, which is far quicker to see than what differs. */
function hasSameTargets({ inlines }: Marked, { inlines: others }: Marked): boolean {
  return inlines.length === others.length &&
    inlines.every(({ kind, name, target }, i) =>
      kind === others[i].kind && name === others[i].name &&
      (kind === "literal" || target === others[i].target)
    );
}

/** The first backquote that readers would see: outside of all markup, or swallowed by some. */
function findStray({ text, inlines }: Marked): number | undefined {
  let at = nextBackquote(text, 0);
  for (const { kind, offset, end, target } of inlines) {
    if (at < offset) return at;
    if (at >= end) continue;
    const isOverrun = kind === "literal"
      ? target.includes("``")
      : nextBackquote(text, nextBackquote(text, at + 1) + 1) < end;
    if (isOverrun) return offset;
    at = nextBackquote(text, end);
  }
  return at < text.length ? at : undefined;
}

/** The length of the text if there is none but escaped ones. */
function nextBackquote(text: string, from: number): number {
  let at = text.indexOf("`", from);
  while (at > 0 && text[at - 1] === "\\") at = text.indexOf("`", at + 1);
  return at < 0 ? text.length : at;
}

/** The name of one of the source's roles, which a space or a lost colon parts from its content. */
function findPartedRole(source: Marked, { text, inlines }: Marked): number | undefined {
  const isPlain = ({ kind, name }: Inline) => kind === "role" && name === "";
  const plain = inlines.filter(isPlain);
  if (plain.length <= source.inlines.filter(isPlain).length) return undefined;
  const names = new Set(source.inlines.map(({ name }) => name));
  for (const { offset } of plain) {
    const match = ROLE_REMAINS.exec(text.slice(Math.max(0, offset - 40), offset));
    if (match && names.has(match[1])) return offset - match[0].length;
  }
  return undefined;
}

function findBroken(source: Marked, translation: Marked): Fault | undefined {
  const offset = findStray(translation) ?? findPartedRole(source, translation);
  if (offset === undefined || findStray(source) !== undefined) return undefined;
  return {
    code: "rest-markup",
    problem: `has broken markup at ${quote(translation.text.slice(offset, offset + 24))}`,
    hint:
      'pair the backquotes, with no space inside them, and a space, punctuation or "\\ " outside',
    offset,
  };
}

/** What tells one reference from another. Undefined for markup that a translation may change. */
function keyOf(inline: Inline): string | undefined {
  const { kind, name, target } = inline;
  if (kind === "literal" || kind === "role" && !isCrossReference(inline)) return undefined;
  // One such as `|nbsp|` stands for a character, which a translation may type or do without.
  if (kind === "substitution" && isEntityName(target)) return undefined;
  if (hasTranslatedTarget(inline)) return `${kind} ${name}`;
  if (kind !== "role") return `${kind} ${target.replace(/\s/g, "")}`;
  // These marks change only how the target is shown.
  return `${kind} ${target.replace(/^[~.]+|\(\)$/g, "").replace(/\s+/g, " ").toLowerCase()}`;
}

/** Sphinx matches named references by their order, and translates the terms of a glossary. */
function hasTranslatedTarget({ kind, name }: Inline): boolean {
  return kind === "reference" || name === "term";
}

/** The markup of `one` that `other` has nothing like. A repeated reference may be given once. */
function unmatched(one: Marked, other: Marked): Inline[] {
  const counts = new Map<string | undefined, number>();
  for (const key of other.inlines.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  const seen = new Set<string>();
  // Those that are kept as they are come first, so that the blame falls on another.
  const targets = new Set(other.inlines.map(({ target }) => target));
  const rank = ({ target }: Inline) => targets.has(target) ? 0 : 1;
  return one.inlines.toSorted((a, b) => rank(a) - rank(b)).filter((inline) => {
    const key = keyOf(inline), left = counts.get(key) ?? 0;
    if (key === undefined || !hasTranslatedTarget(inline)) return key !== undefined && left === 0;
    const target = inline.target.toLowerCase();
    if (seen.has(target)) return false;
    seen.add(target);
    counts.set(key, left - 1);
    return left <= 0;
  });
}

function foreignLinks(source: Marked, translation: Marked, translated: Translated): Inline[] {
  const links = unmatched(translation, source).filter(isLink);
  if (links.length === 0) return links;
  const targets = source.inlines.filter(isLink).map(({ target }) => target);
  const isKnown = knownTargets(targets, translated);
  return links.filter(({ target }) => !isKnown(target));
}

function isLink({ kind }: Inline): boolean {
  return kind === "link";
}

function findLost(source: Marked, translation: Marked, translated: Translated): Fault | undefined {
  const missing = unmatched(source, translation);
  if (missing.length === 0) return undefined;
  const added = unmatched(translation, source);
  // Within its own class or module, `put` leads where `Queue.put` does.
  const shortKeyOf = (one: Inline) => keyOf({ ...one, target: one.target.split(".").at(-1)! });
  const addedKeys = new Set(added.map(keyOf)), addedShortKeys = new Set(added.map(shortKeyOf));
  const gone = missing.filter((one) =>
    one.kind !== "role" || !addedKeys.has(shortKeyOf(one)) && !addedShortKeys.has(keyOf(one))
  );
  const foreign = foreignLinks(source, translation, translated);
  const localised = added.filter(isLink).length - foreign.length;
  const lost = gone.find((inline) => !isLink(inline)) ??
    (gone.length > localised ? gone[0] : undefined);
  if (!lost) return undefined;
  const standIn = isLink(lost)
    ? foreign[0]
    : added.find(({ kind, name }) => kind === lost.kind && name === lost.name);
  const wanted = show(lost, source);
  return standIn
    ? {
      code: "rest-markup",
      problem: `has ${show(standIn, translation)} where the source has ${wanted}`,
      hint: "keep the source's target; to translate what is shown, write `title <target>`",
      offset: standIn.offset,
    }
    : {
      code: "rest-markup",
      problem: `lacks ${wanted}`,
      hint: "copy it with all its colons, backquotes and underscores, and add no space inside it",
      offset: findRemains(lost, translation.text),
    };
}

function findRemains({ target }: Inline, text: string): number | undefined {
  const offset = Math.max(text.indexOf(`\`${target}\``), text.indexOf(`<${target}>`));
  return offset < 0 ? undefined : offset;
}

function findAddedLink(
  source: Marked,
  translation: Marked,
  translated: Translated,
): Fault | undefined {
  const [link] = foreignLinks(source, translation, translated);
  return link && {
    code: "rest-markup",
    problem: `links to ${quote(link.target)}, which the source does not`,
    hint: "remove the link, or make sure that it can be trusted",
    offset: link.offset,
  };
}

/** A link by its address, which a long title would push out of the message. */
function show(inline: Inline, { text }: Marked): string {
  return isLink(inline)
    ? `a link to ${quote(inline.target)}`
    : quote(text.slice(inline.offset, inline.end));
}
