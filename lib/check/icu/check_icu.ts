import { quote } from "../../catalog/diagnostic.ts";
import { headerField, headerText } from "../../catalog/header.ts";
import { isLive, type Message } from "../../catalog/message.ts";
import { type Finding, finding, formName } from "../finding.ts";
import { isKey, sourceTexts } from "../source_text.ts";
import { findMissingOther, findUnknownKeyword } from "./keywords.ts";
import { findLost } from "./lost.ts";
import { type IcuFault, type IcuMessage, parseIcu } from "./parse.ts";

/** The start of a choice, which no other syntax has. */
const CHOICE = /\{\s*[^\s{},]+\s*,\s*(?:plural|select|selectordinal)\s*,/;
const ICU_FLAG = /^icu-(?:message-)?format$/;
const FORMAT_FLAG = /^(?!no-).*-format$/;

export function isLinguiCatalog(messages: Message[]): boolean {
  return /lingui\b/i.test(headerField(headerText(messages) ?? "", "X-Generator") ?? "");
}

/** Whether even a plain `{name}` in these messages is ICU's. */
export function isIcuCatalog(messages: Message[]): boolean {
  return isLinguiCatalog(messages) || messages.some((entry) => isLive(entry) && hasChoice(entry));
}

function hasChoice(entry: Message): boolean {
  return CHOICE.test(entry.msgid) || entry.msgstr.some((text) => CHOICE.test(text));
}

/**
 * Warns of the first fault in each translation of an ICU message, and says whether the entry is one.
 * Where the dialect is not given, an ICU catalog gets Lingui's milder rule for apostrophes.
 */
export function checkIcu(
  entry: Message,
  findings: Finding[],
  isIcuCatalog: boolean,
  isLingui: boolean = isIcuCatalog,
): boolean {
  if (!isIcuEntry(entry, isIcuCatalog)) return false;
  const source = isKey(entry) ? undefined : parseIcu(sourceTexts(entry).join(" "), isLingui);
  // A translation cannot be held to a syntax that its source does not keep.
  if (source?.fault) return CHOICE.test(entry.msgid);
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
  return true;
}

function isIcuEntry(entry: Message, isIcuCatalog: boolean): boolean {
  const { msgid, msgstr, flags } = entry;
  if (!msgid.includes("{") && !msgstr.some((text) => /[{}]/.test(text))) return false;
  return hasChoice(entry) || flags.some((flag) => ICU_FLAG.test(flag)) ||
    isIcuCatalog && !flags.some((flag) => FORMAT_FLAG.test(flag));
}

function findFault(
  text: string,
  translated: IcuMessage,
  source: IcuMessage | undefined,
  isPluralForm: boolean,
): [code: string, fault: IcuFault] | undefined {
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
