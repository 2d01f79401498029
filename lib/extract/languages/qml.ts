import { UTF_8 } from "../../charset/utf8.ts";
import type { SourceLanguage } from "../core/language.ts";
import { codeReader, type Reader } from "../core/reader.ts";
import { decodeSource } from "../core/source.ts";
import { defaultFlags, kdeKeywords } from "./c/defaults.ts";
import { javascript, readByTokens } from "./javascript/language.ts";
import { Problems } from "./javascript/problems.ts";

const KDE_FORMATS = ["kde", "kde-kuit"] as const;

/** Its tokens are JavaScript's, without JSX: the `<Item>` of `list<Item>` opens no element. */
const qml: SourceLanguage = {
  ...javascript,
  runtime: undefined,
  extract(source, scan) {
    const text = decodeSource(source, source.charset ?? UTF_8);
    readByTokens(text, false, new Problems(text, "JavaScript", source.file, scan), scan);
  },
};

/** Qt's QML, and the scripts that it imports. */
export const qmlReader: Reader = codeReader(({ library }) =>
  library !== "kde" ? qml : {
    ...qml,
    keywords: qml.keywords.concat(kdeKeywords()),
    flags: KDE_FORMATS.flatMap(defaultFlags),
    formats: KDE_FORMATS,
  }
);
