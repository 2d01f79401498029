import { quote } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import type { IcuFault, IcuMessage } from "../../format/icu/message.ts";
import { parseIcu } from "../../format/icu/parse.ts";
import { describeInvisible } from "../../format/invisible.ts";
import type { CheckedCatalog } from "../checked_catalog.ts";
import { finding, type Findings, formName } from "../finding.ts";
import { checkMarkup } from "../markup/tags.ts";
import {
  isLinguiCatalog,
  looksLikeIcu,
  mayHaveIcuTags,
  parseSource,
  readsTags,
} from "./dialect.ts";
import {
  findMissingOther,
  findRepeatedKey,
  findUnknownKeyword,
  findUnknownStyle,
} from "./keywords.ts";
import { findLost } from "./lost.ts";
import { findExtraBrace, findStrayQuote, hasEndlessQuote, quotesTag } from "./strays.ts";

type IcuCode = "icu-syntax" | "icu-keyword" | "icu-argument";

/** Warns of the first fault in each translation of an ICU message. */
export function checkIcu(
  entry: Message,
  findings: Findings<IcuCode>,
  catalog: CheckedCatalog,
): void {
  if (!looksLikeIcu(entry, catalog) && !mayHaveIcuTags(entry, catalog)) return;
  const source = parseSource(entry, catalog);
  // A translation cannot be held to a syntax that its source does not keep.
  if (source?.fault) return;
  entry.msgstr.forEach((text, form) => {
    if (text === "") return;
    const found = findFault(text, source, entry, catalog);
    if (!found) return;
    const [code, { problem, hint, offset }] = found;
    findings.push(finding(entry, code, `${formName(entry, form)} ${problem}`, {
      severity: "warning",
      hint,
      form,
      offset,
    }));
  });
}

function findFault(
  text: string,
  source: IcuMessage | undefined,
  entry: Message,
  catalog: CheckedCatalog,
): [code: IcuCode, fault: IcuFault] | undefined {
  const isLingui = catalog.once(isLinguiCatalog), translated = parseIcu(text, isLingui);
  const stray = findStrayQuote(text, translated, source);
  // Even with no source to compare, a quote that nothing ends was hardly meant.
  const syntax = translated.fault || hasEndlessQuote(text, translated) ||
      source && quotesTag(text, translated, source)
    ? stray ?? translated.fault
    : undefined;
  if (syntax) return ["icu-syntax", syntax];
  const keyword = findUnknownKeyword(translated.arguments, source?.arguments) ??
    findUnknownStyle(translated.arguments, source?.arguments, isLingui) ??
    findRepeatedKey(translated.arguments);
  if (keyword) return ["icu-keyword", keyword];
  const structure = findMissingOther(translated.arguments, source?.arguments ?? []) ??
    findExtraBrace(text, translated, source);
  if (structure) return ["icu-syntax", structure];
  const mismatch = source && compareArguments(translated, source, entry.msgstr.length > 1);
  if (mismatch) return stray ? ["icu-syntax", stray] : ["icu-argument", mismatch];
  const { tagFault } = translated;
  return tagFault && source && catalog.once(readsTags) && !hasMarkupFault(entry, catalog)
    ? ["icu-syntax", stray ?? tagFault]
    : undefined;
}

/** A tag that is broken in any syntax needs no second warning. */
function hasMarkupFault(entry: Message, catalog: CheckedCatalog): boolean {
  let isFound = false;
  checkMarkup(entry, { push: () => isFound = true }, catalog);
  return isFound;
}

function compareArguments(
  translated: IcuMessage,
  source: IcuMessage,
  isPluralForm: boolean,
): IcuFault | undefined {
  const known = new Set(source.arguments.map(({ name }) => name));
  const added = translated.arguments.find(({ name }) => !known.has(name));
  if (added) {
    const unseen = describeInvisible(added.name);
    return {
      problem: `adds the argument ${quote(added.name)}${unseen ? `, which has ${unseen}` : ""}`,
      hint: known.size === 0
        ? "the source has no arguments; a literal brace is '{'"
        : `names are not translated: the source has ${quote([...known].join(", "))}`,
      offset: added.offset,
    };
  }
  // A plural form may spell its number out.
  if (isPluralForm) return undefined;
  const lost = findLost(
    source.arguments.filter(({ isShown }) => isShown),
    source.sideBranches,
    new Set(translated.arguments.map(({ name }) => name)),
  );
  return lost && {
    problem: `lacks the argument ${quote(lost.name)}`,
    hint: `put ${quote(`{${lost.name}}`)} where its value belongs in the translation`,
    offset: 0,
  };
}
