import { type Catalog, splitDomains } from "../catalog/catalog.ts";
import { withFuzzy } from "../catalog/flags.ts";
import { findField, headerField } from "../catalog/header.ts";
import { languageName } from "../catalog/language_names.ts";
import { createMessage, isHeader, type Message, textMatches } from "../catalog/message.ts";
import { NON_ASCII } from "../catalog/text.ts";
import { charsetOf, headerCharset } from "../charset/catalog_charset.ts";
import type { Charset } from "../charset/charset.ts";
import { convertMessage } from "../charset/convert.ts";
import { UTF_8 } from "../charset/utf8.ts";
import { fillMessage } from "../merge/english.ts";
import { pluralFormsFor } from "../plural/language_rules.ts";
import { FORM_LIMIT, readPluralForms } from "../plural/plural_forms.ts";
import { languageOf } from "./locale.ts";

/** Who starts a catalog, for which language, and when. */
export interface Beginning {
  /** The catalog's name, such as `pt_BR`. */
  language: string;
  /** Used unless the template needs UTF-8. */
  charset: Charset;
  year: number;
  /** `NAME VERSION`, for a template that does not give them. */
  project?: string | undefined;
  /** Without one, the catalog says that it was generated. */
  translator?: { name: string; date: string } | undefined;
}

const NO_PROJECT = "PACKAGE VERSION";
const GENERATED = "Automatically generated";

/** Turns a template into a language's first catalog. An English one is filled with the msgids. */
export function initCatalog({ messages: all, file }: Catalog, beginning: Beginning): Catalog {
  const domains = splitDomains(all).filter(({ messages }) => messages.length > 0);
  const messages = domains.flatMap(({ name: domain, messages: read }) => {
    const source = charsetOf(read);
    const old = read.find(isHeader) ?? createMessage({ msgid: "", domain });
    const needsUtf8 = headerCharset(old.msgstr[0]) === UTF_8 ||
      NON_ASCII.test(beginning.translator?.name ?? "") ||
      read.some((message) => textMatches(message, NON_ASCII));
    const charset = needsUtf8 ? UTF_8 : beginning.charset;
    const convert = (message: Message) => convertMessage(message, source, charset, file);
    const header = signHeader(
      convert(old),
      beginning,
      freshFields(old.msgstr[0], beginning, charset),
    );
    const count = Math.min(readPluralForms(header.msgstr[0])?.count || 2, FORM_LIMIT);
    const prepare = languageOf(beginning.language) === "en"
      ? fillMessage
      : (message: Message) => withFormCount(message, count);
    const entries = read.map((message) => message === old ? header : prepare(convert(message)));
    return read.includes(old) ? entries : [header].concat(entries);
  });
  return { messages, file };
}

/** For a catalog that exists already, only the translator and the language are put in. */
export function takeOver(messages: Message[], beginning: Beginning): Message[] {
  const fields: Field[] = [
    ["PO-Revision-Date", beginning.translator?.date],
    ["Last-Translator", beginning.translator?.name ?? GENERATED],
    ["Language", beginning.language],
  ];
  return messages.map((one) => isHeader(one) ? signHeader(one, beginning, fields) : one);
}

type Field = [name: string, value: string | undefined];

function freshFields(
  header: string,
  { language, project, translator }: Beginning,
  charset: Charset,
): Field[] {
  const isUnnamed = (headerField(header, "Project-Id-Version") ?? NO_PROJECT) === NO_PROJECT;
  return [
    ["Project-Id-Version", isUnnamed ? project ?? NO_PROJECT : undefined],
    ["PO-Revision-Date", translator?.date ?? headerField(header, "POT-Creation-Date")],
    ["Last-Translator", translator?.name ?? GENERATED],
    ["Language-Team", translator ? englishName(language) : "none"],
    ["Language", language],
    ["MIME-Version", "1.0"],
    ["Content-Type", `text/plain; charset=${charset.name}`],
    ["Content-Transfer-Encoding", "8bit"],
    ["Plural-Forms", pluralFormsFor(language)],
  ];
}

function englishName(locale: string): string {
  const code = languageOf(locale);
  return languageName(code) ?? `Language ${code}`;
}

/** Sets the fields, fills in the placeholders of the comments, and clears `fuzzy`. */
function signHeader(header: Message, beginning: Beginning, fields: Field[]): Message {
  const text = fields.reduce(putField, header.msgstr[0]);
  const project = /^Project-Id-Version: ?(.*)/m.exec(text)?.[1] ?? "PACKAGE";
  const name = project.replace(/(?<=.) [^ ]*$/, "");
  const title = `${englishName(beginning.language)} translations for ${name} package`;
  const values = new Map([
    ["SOME DESCRIPTIVE TITLE", title],
    ["PACKAGE", name],
    ["FIRST AUTHOR <EMAIL@ADDRESS>", beginning.translator?.name ?? GENERATED],
    ["YEAR", String(beginning.year)],
  ]);
  // "THE PACKAGE'S COPYRIGHT HOLDER" has its name put in too, as with GNU.
  const placeholder = new RegExp([...values.keys()].join("|"), "g");
  return {
    ...header,
    msgstr: [text],
    comments: header.comments.map((line) => line.replace(placeholder, (word) => values.get(word)!)),
    flags: withFuzzy(header.flags, false),
  };
}

/** Unlike other commands, msginit keeps the space after a colon as it is, and adds at the end. */
function putField(header: string, [name, value]: Field): string {
  if (value === undefined) return header;
  const span = findField(header, name);
  if (!span) {
    return `${header}${header === "" || header.endsWith("\n") ? "" : "\n"}${name}: ${value}\n`;
  }
  const colon = span[0] + name.length;
  return header.slice(0, colon + (header[colon + 1] === " " ? 2 : 1)) + value +
    header.slice(span[1]);
}

function withFormCount(message: Message, count: number): Message {
  const isBlankPlural = message.msgidPlural !== undefined &&
    message.msgstr.every((form) => form === "");
  return isBlankPlural ? { ...message, msgstr: new Array<string>(count).fill("") } : message;
}
