import { UTF_8 } from "../../charset/utf8.ts";
import { endingOf } from "../../files/paths.ts";
import type { Reader, Sink } from "../core/reader.ts";
import { decodeSource } from "../core/source.ts";
import { cReader } from "../languages/c/language.ts";
import { xmlReader } from "../languages/xml.ts";
import { djangoReader } from "./django/reader.ts";
import { jinjaReader } from "./jinja/reader.ts";
import { kconfigReader, kxmlguiReader, qtDesignerReader } from "./kde_xml.ts";
import { kdeXmlKind, mayBeTemplate, templateSigns } from "./recognize.ts";

const KDE_READERS: Record<string, Reader> = {
  ui: qtDesignerReader,
  kcfg: kconfigReader,
  rc: kxmlguiReader,
};

const TEMPLATE_READERS = { Django: djangoReader, Jinja: jinjaReader };

/** For a file that no ITS rules fit. */
const lastResortReader: Reader = (sink) => (source, reference) => {
  const { file } = source, { looseEndings, accounted } = sink.settings;
  const kind = kdeXmlKind(file, () => decodeSource(source, UTF_8));
  if (kind) return sink.read(KDE_READERS[kind], source, reference);
  const isPage = mayBeTemplate(file) && endingOf(file) !== "xml";
  // A page without tags has no messages. It is not read, so the search for old ones must know.
  if (looseEndings && isPage) return void accounted?.delete(file);
  const message = "the file's name tells no language, so it is read as C";
  const hint = isPage
    ? "give --language, such as Django or Jinja for a template"
    : "give --language, or for XML --its";
  sink.report({ severity: "warning", code: "unknown-language", message, hint, file });
  sink.read(cReader, source, reference);
};

const xmlOrOtherReader = xmlReader(undefined, lastResortReader);

/** For a file whose name tells no language: a template, XML, or else C. */
export const byContentReader: Reader = (sink) => {
  const { looseEndings, itsFile, keywords } = sink.settings;
  /** A template that suits both languages is taken for the same as the one before it. */
  let language: keyof typeof TEMPLATE_READERS = "Jinja";
  return (whole, reference) => {
    const source = { ...whole, lineOffset: 0 };
    const signs = looseEndings && itsFile === undefined && mayBeTemplate(source.file) &&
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
