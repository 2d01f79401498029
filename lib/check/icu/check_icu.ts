import { quote } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import type { CheckedCatalog } from "../checked_catalog.ts";
import { finding, type Findings, formName } from "../finding.ts";
import { isLinguiCatalog, looksLikeIcu, parseSource } from "./dialect.ts";
import { findMissingOther, findUnknownKeyword } from "./keywords.ts";
import { findLost } from "./lost.ts";
import { type IcuFault, type IcuMessage, parseIcu } from "./parse.ts";

type IcuCode = "icu-syntax" | "icu-keyword" | "icu-argument";

/** Warns of the first fault in each translation of an ICU message. */
export function checkIcu(
  entry: Message,
  findings: Findings<IcuCode>,
  catalog: CheckedCatalog,
): void {
  if (!looksLikeIcu(entry, catalog)) return;
  const source = parseSource(entry, catalog), isLingui = catalog.once(isLinguiCatalog);
  // A translation cannot be held to a syntax that its source does not keep.
  if (source?.fault) return;
  entry.msgstr.forEach((text, form) => {
    if (text === "") return;
    const found = findFault(text, parseIcu(text, isLingui), source, entry.msgstr.length > 1);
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
  translated: IcuMessage,
  source: IcuMessage | undefined,
  isPluralForm: boolean,
): [code: IcuCode, fault: IcuFault] | undefined {
  // Even with no source to compare, a quote that nothing ends was hardly meant.
  const isEndless = translated.quoted.length > 0 && translated.quoted.at(-1)![1] === text.length &&
    !text.endsWith("'");
  const syntax = translated.fault || isEndless
    ? findStrayQuote(text, translated, source) ?? translated.fault
    : undefined;
  if (syntax) return ["icu-syntax", syntax];
  const keyword = findUnknownKeyword(translated.arguments, source?.arguments);
  if (keyword) return ["icu-keyword", keyword];
  const other = findMissingOther(translated.arguments, source?.arguments ?? []);
  if (other) return ["icu-syntax", other];
  const mismatch = source && compareArguments(translated, source, isPluralForm);
  if (!mismatch) return undefined;
  const stray = findStrayQuote(text, translated, source);
  return stray ? ["icu-syntax", stray] : ["icu-argument", mismatch];
}

/** The likely cause of a fault: an apostrophe, as in `l'{name}`, that was not meant to quote. */
function findStrayQuote(
  text: string,
  { quoted }: IcuMessage,
  source: IcuMessage | undefined,
): IcuFault | undefined {
  if (quoted.length <= (source?.quoted.length ?? 0)) return undefined;
  const [start, end] = quoted[0];
  return {
    problem: `has an apostrophe that makes ${quote(text.slice(start + 1, end))} literal text`,
    hint: "before a brace, write the apostrophe twice ('') or use ’",
    offset: start,
  };
}

function compareArguments(
  translated: IcuMessage,
  source: IcuMessage,
  isPluralForm: boolean,
): IcuFault | undefined {
  const known = new Set(source.arguments.map(({ name }) => name));
  const added = translated.arguments.find(({ name }) => !known.has(name));
  if (added) {
    return {
      problem: `adds the argument ${quote(added.name)}`,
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
