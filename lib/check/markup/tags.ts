import { quote } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import { readTags, type Tag } from "../../format/pieces/tags.ts";
import type { CheckedCatalog } from "../checked_catalog.ts";
import type { Findings } from "../finding.ts";
import { isLinguiCatalog } from "../icu/dialect.ts";
import { findLost } from "../icu/lost.ts";
import { parseIcu } from "../../format/icu/parse.ts";
import { isKey } from "../source_text.ts";
import { anyFormHas, type Fault as AnyFault, reportFaults, type Translated } from "../fault.ts";
import { KNOWN_ELEMENTS, STYLE_ELEMENTS, VOID_ELEMENTS } from "./names.ts";
import { findLostPartTag, findUnreadTag, isForParts, readPartTags } from "./parts.ts";
import { findScript } from "./scripts.ts";

type Fault = AnyFault<"markup-unbalanced" | "markup-attribute" | "markup-tag">;

const SURE_TAG = /<\/|\/\s*>|<(?:br|hr|img)/i;

/** What a source says about the markup of its translations. */
interface Source {
  tags: Tag[];
  names: Set<string>;
  /** The names that have an end tag. `<link>` is void in HTML, but not in KUIT or Lingui. */
  paired: Set<string>;
  /** Whether it has a `<` that starts no markup, as in `<file>`. */
  hasLookalikes: boolean;
  isLingui: boolean;
}

/**
 * Warns of the first fault in each translation's tags, if those of the source are well formed.
 * In a Lingui catalog, a named tag stands for a component just as a numbered one does.
 */
export function checkMarkup(
  entry: Message,
  findings: Findings<Fault["code"]>,
  catalog: CheckedCatalog,
): void {
  if (entry.msgid.includes("<") || entry.msgidPlural?.includes("<") || anyFormHas(entry, "<")) {
    reportFaults(entry, findings, catalog, findTagFault);
  }
}

export function findTagFault(translated: Translated): Fault | undefined {
  const { entry, catalog } = translated;
  const fault = isForParts(entry) ? findPartsFault(translated) : findHtmlFault(translated);
  // Where scripts are looked for, that warning says more.
  return fault && catalog.settings.purpose === "full" && findScript(translated) ? undefined : fault;
}

function findPartsFault(translated: Translated): Fault | undefined {
  const all = readPartTags(translated.source);
  const names = namesOf(all.filter(({ kind }) => kind !== "start"));
  const isSupplied = ({ name }: Tag) => names.has(name), paired = { paired: names };
  // A descriptor with such tags as `<a href="...">` is HTML, and not for `parts` after all.
  if (findMalformed(all.filter(isSupplied), paired)) return findHtmlFault(translated);
  const fault = findUnreadTag(translated, names) ??
    findMalformed(readPartTags(translated.translation).filter(isSupplied), paired);
  return fault ?? describeLost(findLostPartTag(translated, names));
}

function findHtmlFault(
  { entry, catalog, source: text, translation }: Translated,
): Fault | undefined {
  // A usage line has only lookalikes, which takes no reading to see.
  if (text.includes("<") && !SURE_TAG.test(text) || isKey(entry)) return undefined;
  const source = readSource(text, catalog.once(isLinguiCatalog));
  if (source.tags.length === 0 && source.hasLookalikes || findMalformed(source.tags, source)) {
    return undefined;
  }
  const tags = markupOfTranslation(readTags(translation), source);
  return findMalformed(tags, source) ?? findForeign(tags, source) ??
    // A plural form may leave out its number, and the tag round it.
    (entry.msgstr.length > 1 ? undefined : findLostComponent(tags, source, text));
}

function namesOf(tags: Tag[]): Set<string> {
  return new Set(tags.map(({ name }) => name));
}

/** Lingui numbers the components of a message. */
function isNumbered({ name }: Tag): boolean {
  return /^\d/.test(name);
}

function isLineOrImage({ name }: Tag): boolean {
  return name === "br" || name === "hr" || name === "img";
}

/** A lone start tag is taken for a metavariable or a key's name: `<file>`, `<CR>`. */
function readSource(text: string, isLingui: boolean): Source {
  const all = readTags(text), paired = namesOf(all.filter(({ kind }) => kind === "end"));
  const tags = all.filter((tag) =>
    paired.has(tag.name) || tag.kind === "empty" || isLineOrImage(tag)
  );
  const hasLookalikes = text.split("<").length - 1 > tags.length;
  return { tags, names: namesOf(tags), paired, hasLookalikes, isLingui };
}

function markupOfTranslation(all: Tag[], source: Source): Tag[] {
  const ended = namesOf(all.filter(({ kind }) => kind !== "start"));
  const isRich = source.tags.length > 0 && !source.hasLookalikes;
  const started = namesOf(all.filter(({ kind }) => kind === "start"));
  return all.filter((tag) => {
    const { name } = tag;
    if (source.names.has(name)) return true;
    if (isRich) return ended.has(name) || KNOWN_ELEMENTS.has(name) || isNumbered(tag);
    // The source's lookalike may be a start tag that it leaves open, and the translation closes.
    return ended.has(name) &&
      (isNumbered(tag) || KNOWN_ELEMENTS.has(name) || source.tags.length > 0 && started.has(name));
  });
}

function show({ name, kind }: Pick<Tag, "name" | "kind">): string {
  return quote(kind === "end" ? `</${name}>` : kind === "empty" ? `<${name}/>` : `<${name}>`);
}

function findMalformed(tags: Tag[], { paired }: Pick<Source, "paired">): Fault | undefined {
  const open: Tag[] = [];
  for (const [index, tag] of tags.entries()) {
    if (tag.flaw) return describeFlaw(tag, tag.flaw);
    // A lone `<qt>` only tells Qt that the text is rich.
    if (tag.name === "qt" && !paired.has("qt")) continue;
    if (tag.kind === "empty" || VOID_ELEMENTS.has(tag.name) && !paired.has(tag.name)) continue;
    if (tag.kind === "start") open.push(tag);
    else if (open.at(-1)?.name === tag.name) open.pop();
    else return describeStrayEnd(tag, open, tags.slice(index));
  }
  return open.length > 0 ? describeUnclosed(open.at(-1)!) : undefined;
}

function describeFlaw(tag: Tag, { kind, offset }: NonNullable<Tag["flaw"]>): Fault {
  if (kind === "unended") {
    return unbalanced(tag, `lacks the ">" of ${show(tag)}`, 'end the tag with ">"');
  }
  return {
    code: "markup-attribute",
    problem: `has ${kind === "curly-quote" ? "a typographic" : "an unpaired"} quote in ${
      show(tag)
    }`,
    hint: 'write an attribute as name="value", with two straight quotes',
    offset,
  };
}

function describeStrayEnd(tag: Tag, open: Tag[], rest: Tag[]): Fault {
  const inner = open.at(-1);
  if (!inner || !open.some(({ name }) => name === tag.name)) {
    const hint = inner
      ? `the tag that is open there ends with ${show({ ...inner, kind: "end" })}`
      : `put ${show({ ...tag, kind: "start" })} before it, or remove it`;
    return unbalanced(tag, `has ${show(tag)}, which closes nothing`, hint);
  }
  return rest.find(({ name }) => name === inner.name)?.kind === "end"
    ? unbalanced(tag, `has ${show(tag)} inside ${show(inner)}`, "close the inner tag first")
    : describeUnclosed(inner);
}

function describeUnclosed(tag: Tag): Fault {
  return unbalanced(
    tag,
    `never closes ${show(tag)}`,
    `end it with ${show({ ...tag, kind: "end" })}`,
  );
}

function unbalanced({ offset }: Tag, problem: string, hint: string): Fault {
  return { code: "markup-unbalanced", problem, hint, offset };
}

function isComponent(tag: Tag, { isLingui }: Source): boolean {
  return isNumbered(tag) || isLingui && !STYLE_ELEMENTS.has(tag.name);
}

/** A component that the program does not supply, or an unknown name in place of the source's. */
function findForeign(tags: Tag[], source: Source): Fault | undefined {
  const kept = namesOf(tags);
  const isOneGone = source.tags.some(({ name }) => !kept.has(name)) ||
    tags.filter(({ name }) => source.names.has(name)).length < source.tags.length;
  const tag = tags.find((one) =>
    !source.names.has(one.name) &&
    (isComponent(one, source) || isOneGone && !KNOWN_ELEMENTS.has(one.name))
  );
  return tag && {
    code: "markup-tag",
    problem: `has ${show(tag)}, which the source lacks`,
    hint: "keep the names and numbers of the source's tags",
    offset: tag.offset,
  };
}

function findLostComponent(tags: Tag[], source: Source, text: string): Fault | undefined {
  const components = source.tags.filter((tag) => isComponent(tag, source) && tag.kind !== "end");
  if (components.length === 0) return undefined;
  return describeLost(findLost(components, parseIcu(text, true).sideBranches, namesOf(tags)));
}

function describeLost(lost: Tag | undefined): Fault | undefined {
  return lost && {
    code: "markup-tag",
    problem: `lacks ${show(lost)}`,
    hint: "keep the tag: it stands for a component, such as a link or an icon",
    offset: 0,
  };
}
