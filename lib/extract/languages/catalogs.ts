import { catalogError } from "../../catalog/diagnostic.ts";
import { declaredCharset, headerText } from "../../catalog/header.ts";
import { isHeader } from "../../catalog/message.ts";
import { convertMessages } from "../../charset/convert.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import { PAIR_SYNTAXES } from "../../syntax/pair_syntaxes.ts";
import { poSyntax } from "../../syntax/po/syntax.ts";
import type { TextSyntax } from "../../syntax/syntax.ts";
import type { Reader } from "../core/reader.ts";
import { contentOf } from "../core/source.ts";

/** Takes every live entry as it is. */
function catalogReader({ read }: TextSyntax): Reader {
  return (sink) => (source) => {
    const { file } = source;
    const { messages } = read(contentOf(source), { file, onWarning: (one) => sink.report(one) });
    const stray = messages.find(({ domain }) => domain !== undefined);
    if (stray) {
      const place = { file, line: stray.line, hint: "give each domain a file of its own" };
      throw catalogError("unsupported-domain", "a template cannot hold several domains", place);
    }
    // With no header of our own, the catalog's stays, and so does its charset.
    const entries = sink.settings.omitHeader
      ? messages
      : convertMessages(messages, UTF_8, file).filter((message) => !isHeader(message));
    const declaresCharset = declaredCharset(headerText(messages)) !== undefined;
    sink.addEntries(entries.filter(({ obsolete }) => !obsolete), file, declaresCharset);
  };
}

export const poReader: Reader = catalogReader(poSyntax);
export const propertiesReader: Reader = catalogReader(PAIR_SYNTAXES.properties);
export const stringTableReader: Reader = catalogReader(PAIR_SYNTAXES.stringtable);
