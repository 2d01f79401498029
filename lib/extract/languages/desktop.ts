import { UTF_8 } from "../../charset/utf8.ts";
import { DEFAULT_DESKTOP_KEYS, extractDesktop } from "../../templates/desktop/extract.ts";
import { linkComments } from "../core/comment_block.ts";
import { toArgument } from "../core/found_message.ts";
import type { Reader } from "../core/reader.ts";
import { withDefaultKeywords } from "../core/scan_source.ts";
import { decodeSource } from "../core/source.ts";

/** intltool marks the keys to translate, as in `_Name=`. */
const INTLTOOL_KEY = /^_([A-Za-z\d-]+)(?= *=)/gm;

export const desktopReader: Reader = (sink) => {
  const keys = withDefaultKeywords(DEFAULT_DESKTOP_KEYS, sink.settings);
  return (source, reference) => {
    const { file } = source, marked: string[] = [];
    let text = decodeSource(source, source.charset ?? UTF_8);
    if (sink.settings.looseEndings) {
      text = text.replace(INTLTOOL_KEY, (_, key) => (marked.push(key), key));
    }
    for (
      const found of extractDesktop(text, keys.concat(marked), {
        file,
        onWarning: (one) => sink.report(one),
      })
    ) {
      const singular = toArgument(found, linkComments(found.extractedComments));
      sink.add({ singular }, { file, reference, formats: [] });
    }
  };
};
