// Seeded catalogs, templates and compendia that descend from the same messages.

import { NON_ASCII } from "../../../lib/catalog/text.ts";
import { resolveCharset } from "../../../lib/charset/catalog_charset.ts";
import type { Random } from "../../../tools/support/random.ts";
import { editEntry, type Entry, entryText, newEntry, translateEntry } from "./entries.ts";
import { several, sometimes, type Vocabulary } from "./entries.ts";

/** Spellings that GNU knows, with words that the charset holds. Some end in a backslash's byte. */
const CHARSETS: [names: string, words: string][] = [
  ["UTF-8 utf-8", "größe été файл 表示 🙂"],
  ["UTF-8 Utf-8", "größe été"],
  ["ISO-8859-1 iso-8859-1 ISO_8859-1", "größe été"],
  ["ISO-8859-1 iso-8859-1 iso-8859-15", "größe été"],
  ["ISO-8859-2 cp1250", "größe żółć"],
  ["KOI8-R koi8-r CP1251", "файл окно"],
  ["EUC-JP euc-jp Shift_JIS CP932", "表示 ファイル 可能な"],
  ["BIG5 big5 GBK gb18030", "功能 文件"],
  ["Shift_JIS JOHAB EUC-KR", "文字"],
  ["ASCII us-ascii CHARSET", "plain"],
];

/** Each with the number of forms that translators write for it. */
const RULES: [number, string][] = [
  [1, "nplurals=1; plural=0;"],
  [2, "nplurals=2; plural=(n != 1);"],
  [2, "nplurals=2; plural=n>1"],
  [2, "nplurals=2; plural=n%10!=1 || n%100==11;"],
  [3, "nplurals=3; plural=n==1 ? 0 : n>=2 && n<=4 ? 1 : 2;"],
  [3, "nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 ? 1 : 2;"],
  [4, "nplurals=4; plural=n==1 ? 0 : n==2 ? 1 : n<8 ? 2 : 3;"],
  [6, "nplurals=6; plural=n<3 ? n : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5;"],
];
const ODD_RULES: [number, string][] = [
  [2, "nplurals=INTEGER; plural=EXPRESSION;"],
  [3, "nplurals=3;"],
  [3, "nplurals=3; plural=n +;"],
  [2, "plural=n>7;"],
  [2, "nplurals=2; plural=n%3;"],
  [2, "nplurals=2; plural=5/n>0;"],
  [2, "nplurals=2; plural=n>996;"],
  [3, "nplurals = 3; plural = n%3;"],
  [3, "plural=n%2; nplurals= 3"],
  [100, "nplurals=100; plural=n>7;"],
  [101, "nplurals=101; plural=n>7;"],
];
const FIELDS = [
  ["Project-Id-Version: demo 1", "Project-Id-Version: PACKAGE VERSION"],
  ["Report-Msgid-Bugs-To: bugs@example.org", "Report-Msgid-Bugs-To: "],
  ["POT-Creation-Date: 2020-01-01 10:00+0000", "POT-Creation-Date: 2021-02-02 10:00+0100"],
  ["PO-Revision-Date: 2021-03-03 10:00+0000", "po-revision-date:2021"],
  ["Last-Translator: T <t@example.org>"],
  ["Language-Team: German <de@example.org>", "Language-Team: none"],
  ["Language: de", "Language: ru", "Language: "],
  ["MIME-Version: 1.0"],
  ["Content-Transfer-Encoding: 8bit"],
  ["X-Tool: any", "no colon"],
];

function header(random: Random, charset: string | undefined, rule: string | undefined): Entry {
  const fields = FIELDS.filter(() => random.chance(0.85)).map((choices) => random.pick(choices));
  const insert = (field: string) => fields.splice(random.below(fields.length + 1), 0, field);
  if (charset) insert(`Content-Type: text/plain; charset=${charset}`);
  if (rule) insert(`Plural-Forms: ${rule}`);
  return {
    msgid: "",
    forms: [fields.join("\\n") + (random.chance(0.9) ? "\\n" : "")],
    language: "c",
    flags: sometimes(random, 0.2, "fuzzy"),
    obsolete: charset === undefined && random.chance(0.3),
    comments: several(random, 2, () => random.pick(["# A title.", "#", "#. A hint."])),
  };
}

function domainText(random: Random, first: Entry | undefined, entries: Entry[]): string {
  const unique = new Map(entries.map((one) => [JSON.stringify([one.context, one.msgid]), one]));
  const texts = [...unique.values()].map(entryText);
  // A charset governs only what follows it, so only ASCII may come before the header.
  const isLate = random.chance(0.05) && !NON_ASCII.test(texts[0] ?? "");
  if (first) texts.splice(+isLate, 0, entryText(first));
  return texts.join(random.pick(["\n", "\n", ""]));
}

/** The files of one merge. */
export type MergeFiles = Record<"old.po" | "new.pot" | "one.po" | "two.po", Uint8Array>;

export function generateFiles(random: Random, isFlat: boolean): MergeFiles {
  const family = random.pick(CHARSETS), hasForeignSource = random.chance(0.15);
  const source: Vocabulary = { isFlat, foreign: hasForeignSource ? family[1].split(" ") : [] };
  const size = random.pick([1, 4, 12, 30]);
  const messages = Array.from({ length: size }, () => newEntry(random, source));
  const someOf = (share: number) => messages.filter(() => random.chance(share));
  const domains = (text: () => string) =>
    text() + (isFlat || random.chance(0.9) ? "" : `\ndomain "${random.pick("ab")}"\n${text()}`);

  const translation = (share: number): Uint8Array => {
    const [names, words] = hasForeignSource || random.chance(0.7) ? family : random.pick(CHARSETS);
    const charset = random.pick(names.split(" ")), isBare = !hasForeignSource && random.chance(0.1);
    const vocabulary = { isFlat, foreign: isBare ? [] : words.split(" ") };
    const text = domains(() => {
      const [count, rule] = random.pick(random.chance(0.8) ? RULES : ODD_RULES);
      const first = isBare && random.chance(0.6)
        ? undefined
        : header(random, isBare ? undefined : charset, random.chance(0.9) ? rule : undefined);
      const entries = someOf(share).map((one) => translateEntry(random, one, count, vocabulary));
      return domainText(random, first, entries);
    });
    return resolveCharset(charset).encode(text);
  };

  const changes = random.pick([0, 0.3, 0.7]);
  const template = domains(() => {
    const charset = hasForeignSource
      ? "UTF-8"
      : random.pick(["UTF-8", "utf-8", "CHARSET", "CHARSET", "ASCII", "iso-8859-1", undefined]);
    const rule = random.pick([undefined, ODD_RULES[0][1], random.pick(RULES)[1]]);
    const entries = someOf(1 - changes / 4).flatMap((entry) => [
      random.chance(changes) ? editEntry(random, entry, source) : entry,
      ...sometimes(random, changes / 4, newEntry(random, source)),
    ]);
    const first = charset || random.chance(0.5) ? header(random, charset, rule) : undefined;
    // GNU refuses or misreads such comments under the placeholder and in the other syntaxes.
    const mayBeForeign = /^utf-8$/i.test(charset ?? "") ||
      charset !== "CHARSET" && random.chance(0.1);
    const comments = ["#. café", "#: été.c:1", "#: \u2068a b.c\u2069:2"];
    const commented = entries.map((entry) =>
      random.chance(0.05) && mayBeForeign && !isFlat
        ? { ...entry, comments: [...entry.comments, random.pick(comments)] }
        : entry
    );
    // An obsolete header here would leave the result without a charset.
    return domainText(random, first && { ...first, obsolete: false }, commented);
  });
  return {
    "old.po": translation(random.pick([0, 0.6, 1, 1, 1, 1])),
    "new.pot": new TextEncoder().encode(template),
    "one.po": translation(0.7),
    "two.po": translation(0.5),
  };
}
