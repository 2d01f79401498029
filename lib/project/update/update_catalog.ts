import type { Catalog } from "../../catalog/catalog.ts";
import { sameStrings } from "../../catalog/compare.ts";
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
import { NON_ASCII } from "../../catalog/text.ts";
import { changesBetween, countedAspects, type EntryChange } from "../../changes/changes_between.ts";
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
import { type EditLayout, RememberingWriter } from "../../syntax/po/edit/remembering_writer.ts";
import type { StringifyOptions } from "../../syntax/po/write/options.ts";
import { ownLayout } from "../sets/line_style.ts";
import { type Keeping, keepLines, withOwnReferences } from "./keep_lines.ts";
import { keepLostForms } from "./lost_forms.ts";

/** The longest value that is taken for a date. */
const DATE_LENGTH = 100;

export interface UpdateSettings extends Keeping {
  fuzzy: boolean;
  fuzzyThreshold: number | undefined;
  guess?: GuessMethod | undefined;
  guessesAsComments: boolean;
  layout: StringifyOptions;
  /** Lets `changes` lack those to comments and references alone. */
  onlyCounts?: boolean | undefined;
  /** For a catalog that is started, where the others show another style. */
  newLayout?: StringifyOptions | undefined;
}

export interface Update {
  /** The new file, or undefined when there is nothing to change but the date. */
  bytes: Uint8Array | undefined;
  /** The messages that the file had. */
  before: Message[];
  changes: EntryChange[];
  guessed: number;
  /** Whether it had a message both live and obsolete, which gettext refuses. */
  hadTwins: boolean;
}

export type WriterSource = (charset: Charset, layout: EditLayout) => RememberingWriter;

export function createGuessers(): Record<GuessMethod, Guesser> {
  return { gnu: sharingGuesser(), words: wordGuesser() };
}

/**
 * Merges as `msgmerge --previous` does, but touches only the lines that have to change. Calls with
 * the same settings save time by sharing writers and `guessers`.
 */
export function updateCatalog(
  bytes: Uint8Array,
  template: Catalog,
  settings: UpdateSettings,
  options: ReadOptions,
  writerFor: WriterSource = (charset, layout) => new RememberingWriter(charset, layout),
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
  const keepsStyle = settings.style === "keep", whole = keepLostForms(merged);
  let messages = keepLines(old, keepsStyle ? withOwnReferences(old, whole) : whole, settings);
  const aspectsOf = settings.onlyCounts && settings.lineNumbers !== "keep"
    ? countedAspects
    : undefined;
  const changes = changesBetween(old, messages, aspectsOf), { hadTwins } = document;
  const update = {
    before,
    changes,
    guessed: merged.matches.filter(({ isGuess }) => isGuess).length,
    hadTwins,
  };
  if (settings.lineNumbers === "keep" && changes.length === 0 && !hadTwins) {
    return { ...update, bytes: undefined };
  }

  const header = findHeader(old);
  const keepsStrings = ({ before, after }: EntryChange) =>
    !before || after !== undefined && sameStrings(before, after);
  if (header && (keepsStyle || changes.every(keepsStrings))) {
    // The header too stays as it is then, rather than take the order that msgmerge gives its fields.
    messages = [withTemplateFields(header, template), ...messages.filter((one) => !isHeader(one))];
  }
  messages = editHeader(messages, (text) => withCharsetOf(header?.msgstr[0], text));
  const layout = keepsStyle ? ownLayout(document.saved.text, settings.layout) : settings.layout;
  const writer = writerFor(charset, layout);
  return { ...update, bytes: changedBytes(document, bytes.length, messages, writer, isWidened) };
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
