import { UTF_8 } from "../../charset/utf8.ts";
import { DEFAULT_DESKTOP_KEYS, extractDesktop } from "../../templates/desktop/extract.ts";
import { linkComments } from "../core/comment_block.ts";
import { toArgument } from "../core/found_message.ts";
import type { Reader } from "../core/reader.ts";
import { withDefaultKeywords } from "../core/scan_source.ts";
import { decodeSource } from "../core/source.ts";

export const desktopReader: Reader = (sink) => {
  const keys = withDefaultKeywords(DEFAULT_DESKTOP_KEYS, sink.settings);
  return (source, reference) => {
    const { file } = source, text = decodeSource(source, source.charset ?? UTF_8);
    for (
      const found of extractDesktop(text, keys, {
        file,
        onWarning: (one) => sink.report(one),
      })
    ) {
      const singular = toArgument(found, linkComments(found.extractedComments));
      sink.add({ singular }, { file, reference, formats: [] });
    }
  };
};
