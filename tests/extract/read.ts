import { Extraction } from "../../lib/extract/extraction.ts";
import type { ExtractSettings } from "../../lib/extract/core/settings.ts";
import { type LanguageName, loadReader } from "../../lib/extract/registry.ts";
import { UTF_8 } from "../../lib/charset/utf8.ts";
import type { Diagnostic } from "../../mod.ts";
import { places } from "../support/catalogs.ts";

/** Gives a function that reads code as xgettext would, with all comments, in UTF-8. */
export async function readerOf(language: LanguageName | undefined, file = "a") {
  const reader = await loadReader(language);
  return (text: string, settings: ExtractSettings = {}) => {
    const diagnostics: Diagnostic[] = [];
    const all = { omitHeader: true, commentTag: "", charset: UTF_8, ...settings };
    const extraction = new Extraction(all, (found) => diagnostics.push(found));
    extraction.readFile(reader, { file, text, charset: all.charset }, "a");
    const messages = extraction.finish(() => new Date());
    return { messages, ids: messages.map(({ msgid }) => msgid), warnings: places(diagnostics) };
  };
}
