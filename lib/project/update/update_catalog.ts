import type { Catalog } from "../../catalog/catalog.ts";
import { CatalogError, type ReadOptions } from "../../catalog/diagnostic.ts";
import {
  declareCharset,
  declaredCharset,
  editHeader,
  findHeader,
  headerField,
  headerText,
  replaceCharset,
  setHeaderField,
} from "../../catalog/header.ts";
import { isHeader, type Message, textMatches } from "../../catalog/message.ts";
import { splitReference } from "../../catalog/reference.ts";
import { NON_ASCII } from "../../catalog/text.ts";
import { ByteSink } from "../../charset/byte_sink.ts";
import { charsetOf, headerCharset } from "../../charset/catalog_charset.ts";
import type { Charset } from "../../charset/charset.ts";
import { convertMessage } from "../../charset/convert.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import { sharingGuesser } from "../../merge/fuzzy/sharing_guesser.ts";
import type { GuessMethod } from "../../merge/guess_methods.ts";
import { TEMPLATE_FIELDS } from "../../merge/header.ts";
import type { Guesser } from "../../merge/match.ts";
import { mergeUnified, scoringCharset } from "../../merge/merge.ts";
import { wordGuesser } from "../../merge/words/guess.ts";
import { domainLineError, PoDocument } from "../../syntax/po/edit/document.ts";
import type { StringifyOptions } from "../../syntax/po/write/options.ts";
import { RememberingWriter } from "../../syntax/po/edit/remembering_writer.ts";
import { type Changes, countChanges } from "./changes.ts";
import { keepLostForms } from "./lost_forms.ts";
import { type Difference, findDifferences, keepsEveryEntry } from "./differences.ts";

/** The longest value that is taken for a date. */
const DATE_LENGTH = 100;

export interface UpdateSettings {
  fuzzy: boolean;
  fuzzyThreshold: number | undefined;
  guess?: GuessMethod | undefined;
  guessesAsComments: boolean;
  layout: StringifyOptions;
}

export interface Update {
  /** The new file, or undefined when there is nothing to change but the date. */
  bytes: Uint8Array | undefined;
  /** How the messages were out of date. Line numbers and order do not count. */
  differences(): Difference[];
  changes: Changes;
}

export function createGuessers(): Record<GuessMethod, Guesser> {
  return { gnu: sharingGuesser(), words: wordGuesser() };
}

/**
 * Merges as `msgmerge --previous` does, but touches only the lines that have to change. Calls with
 * the same settings save time by sharing `writers` and `guessers`.
 */
export function updateCatalog(
  bytes: Uint8Array,
  template: Catalog,
  settings: UpdateSettings,
  options: ReadOptions,
  writers: Map<Charset, RememberingWriter> = new Map(),
  guessers: Record<GuessMethod, Guesser> = createGuessers(),
): Update {
  const document = new PoDocument(bytes, options);
  const before = document.catalog.messages;
  const charset = chooseCharset(document, template);
  const isWidened = charset !== document.saved.charset;
  const old = isWidened
    ? editHeader(before, (header) => replaceCharset(header, charset.name))
    : before;
  const inputs = {
    old,
    template: convertTemplate(template, charset, options.file),
    compendia: [],
    oldIndex: isWidened || document.hadTwins ? undefined : document.index,
  };
  // msgmerge would convert the catalog for a UTF-8 template, and so measure in UTF-8.
  const scoring = headerCharset(headerText(template.messages)) === UTF_8
    ? UTF_8
    : scoringCharset(inputs);
  const { domains: [merged] } = mergeUnified(inputs, scoring, options.file, {
    ...settings,
    guesser: guessers[settings.guess ?? "gnu"],
    previous: true,
    keepsMore: true,
  });
  let messages = keepLostForms(merged);
  const changes = countChanges(merged, old);

  const header = findHeader(old);
  const removesNone = merged.unused.every((entry) =>
    document.entryOnLine(entry.line)?.message.obsolete
  );
  if (header && removesNone && keepsEveryEntry(old, messages)) {
    // The header too stays as it is then, rather than take the order that msgmerge gives its fields.
    messages = [withTemplateFields(header, template), ...messages.filter((one) => !isHeader(one))];
  }
  messages = editHeader(messages, (text) => withCharsetOf(header?.msgstr[0], text));
  const differences = () => findDifferences(before, messages, document.hadTwins);
  if (!writers.has(charset)) writers.set(charset, new RememberingWriter(charset, settings.layout));
  const written = changedBytes(document, bytes.length, messages, writers.get(charset)!, isWidened);
  return { bytes: written, differences, changes };
}

/** The file with these messages, unless it would differ in its date at most. */
function changedBytes(
  document: PoDocument,
  oldSize: number,
  messages: Message[],
  writer: RememberingWriter,
  isWidened: boolean,
): Uint8Array | undefined {
  const { saved } = document, savedFor = ({ line }: Message) => document.entryOnLine(line);
  if (!saved.isPlainUtf8) {
    const text = document.rewrite(messages, writer, savedFor);
    if (differsInDateAtMost(text, saved.text)) return undefined;
    return isWidened ? UTF_8.encode(text) : saved.encode(text);
  }
  // The usual file is encoded as it is written, and is read back only if it may be the same.
  const sink = new ByteSink(2 * oldSize);
  let length = 0;
  document.rewriteInPieces(messages, writer, savedFor, (piece) => {
    length += piece.length;
    sink.write(piece, UTF_8);
  });
  const isSame = Math.abs(length - saved.text.length) <= DATE_LENGTH &&
    differsInDateAtMost(UTF_8.decode(sink.view()), saved.text);
  return isSame ? undefined : sink.view();
}

/** Merging keeps only the last of a repeated field, which may not be the one with the charset. */
function withCharsetOf(old: string | undefined, header: string): string {
  const name = declaredCharset(old);
  return name === undefined || name === declaredCharset(header)
    ? header
    : declareCharset(header, name);
}

/** Whether two catalogs' texts are the same but for the value of `POT-Creation-Date`. */
export function differsInDateAtMost(a: string, b: string): boolean {
  const date = /POT-Creation-Date:[^\\"]{0,100}/;
  return Math.abs(a.length - b.length) <= DATE_LENGTH &&
    a.replace(date, "") === b.replace(date, "");
}

/** The file's own, except that ASCII grows into UTF-8, which changes none of its bytes. */
function chooseCharset({ saved: { charset } }: PoDocument, template: Catalog): Charset {
  const needsMore = (message: Message) =>
    !isHeader(message) &&
    (textMatches(message, NON_ASCII) || message.references.some((name) => /[^!-~]/.test(name)));
  return charset.name === "ASCII" && template.messages.some(needsMore) ? UTF_8 : charset;
}

function convertTemplate(
  { messages, file }: Catalog,
  target: Charset,
  catalogFile: string | undefined,
): Message[] {
  const source = charsetOf(messages),
    live = messages.filter(({ obsolete }) => !obsolete);
  const stray = live.find(({ domain }) => domain !== undefined);
  if (stray) throw domainLineError(file, stray.line);
  if (source === target) return live;
  try {
    // The header's comments, such as its authors, never reach the catalog.
    return live.map((one) =>
      convertMessage(
        isHeader(one) ? { ...one, comments: [], msgstr: [templateFields(one)] } : one,
        source,
        target,
        file,
      )
    );
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    throw new CatalogError(error.diagnostics.map((found) => ({
      ...found,
      message: `${found.message}, which the template has on line ${found.line}`,
      hint: "convert the catalog with msgconv --to-code=UTF-8",
      file: catalogFile,
      line: undefined,
    })));
  }
}

function templateFields({ msgstr: [text] }: Message): string {
  return text.split("\n").filter((line) => TEMPLATE_FIELDS.some((name) => line.startsWith(name)))
    .join("\n");
}

/** Takes over the values of the template's fields that the header has too. */
function withTemplateFields(header: Message, template: Catalog): Message {
  const text = TEMPLATE_FIELDS.reduce((text, name) => {
    const value = headerField(headerText(template.messages) ?? "", name),
      own = headerField(text, name);
    return value === undefined || own === undefined || own === value
      ? text
      : setHeaderField(text, name, value);
  }, header.msgstr[0]);
  return { ...header, msgstr: [text] };
}

/** The template with its references as they are to be written, so that comparing finds no change. */
export function withReferences(template: Catalog, kind: StringifyOptions["references"]): Catalog {
  if (kind !== "file" && kind !== "never") return template;
  const shorten = ({ references }: Message) =>
    kind === "never" ? [] : [...new Set(references.map((one) => splitReference(one).file))];
  return {
    ...template,
    messages: template.messages.map((one) => ({ ...one, references: shorten(one) })),
  };
}
