import { catalogError } from "../../catalog/diagnostic.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import { endingOf } from "../../files/paths.ts";
import type { Reader, Sink } from "../core/reader.ts";
import { decodeSource } from "../core/source.ts";
import { type KindName, mayBeOfKind, mayBePage } from "../kinds_of_file.ts";
import { cReader } from "../languages/c/language.ts";
import { xmlReader } from "../languages/xml.ts";
import { djangoReader } from "./django/reader.ts";
import { isDocBook } from "./docbook.ts";
import { jinjaReader } from "./jinja/reader.ts";
import { templateSigns } from "./recognize.ts";
import { twigReader } from "./twig/reader.ts";

/** The readers of the kinds that share their endings. */
type SharingReaders = ReadonlyMap<KindName, Reader>;

const TEMPLATE_READERS = { Django: djangoReader, Jinja: jinjaReader, Twig: twigReader };

/** For a file that no ITS rules fit. */
const lastResortReader = (readers: SharingReaders): Reader => (sink) => (source, reference) => {
  const { file } = source, { looseEndings, accounted } = sink.settings;
  const kind = mayBeOfKind(file)
    .find(({ name, fits }) => readers.has(name) && (fits?.(decodeSource(source, UTF_8)) ?? true));
  // GNU knows no pages, so xgettext does not look into one.
  if (kind && (looseEndings || !mayBePage(file))) {
    return sink.read(readers.get(kind.name)!, source, reference);
  }
  const isPage = mayBePage(file) && endingOf(file) !== "xml";
  // A page without tags has no messages. It is not read, so the search for old ones must know.
  if (looseEndings && isPage) return void accounted?.delete(file);
  if (isDocBook(source)) {
    const code = "unsupported-language", message = "there are no built-in rules for DocBook";
    const hint = "install ITS rules for it, or extract with another tool, such as itstool";
    if (!looseEndings) throw catalogError(code, message, { file, hint });
    // A project's other sources are still read, and this file's old messages are kept.
    accounted?.delete(file);
    return sink.report({ severity: "warning", code, message, hint, file });
  }
  const message = "the file's name tells no language, so it is read as C";
  const hint = isPage
    ? "give --language, such as Django or Jinja for a template"
    : "give --language, or for XML --its";
  sink.report({ severity: "warning", code: "unknown-language", message, hint, file });
  sink.read(cReader, source, reference);
};

/** For a file whose name tells no language: a page, XML, or else C. */
export const byContentReader = (readers: SharingReaders): Reader => (sink) => {
  const xmlOrOtherReader = xmlReader(undefined, lastResortReader(readers));
  const { looseEndings, itsFile, keywords } = sink.settings;
  /** A template that suits both languages is taken for the same as the one before it. */
  let language: keyof typeof TEMPLATE_READERS = "Jinja";
  return (whole, reference) => {
    const source = { ...whole, lineOffset: 0 };
    const signs = looseEndings && itsFile === undefined && mayBePage(source.file) &&
      templateSigns(decodeSource(source, source.charset ?? UTF_8), keywords);
    if (!signs) return sink.read(xmlOrOtherReader, source, reference);
    language = signs.language ?? language;
    if (signs.isMarked) sink.read(TEMPLATE_READERS[language], source, reference);
    // It may be in a kindred language, such as Liquid, and is read only for its comments.
    else TEMPLATE_READERS[language](withoutWarnings(sink))(source, reference);
  };
};

function withoutWarnings(sink: Sink): Sink {
  return {
    settings: sink.settings,
    comments: sink.comments,
    add: sink.add.bind(sink),
    addEntries: sink.addEntries.bind(sink),
    read: sink.read.bind(sink),
    report() {},
  };
}
