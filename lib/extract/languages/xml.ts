import { catalogError } from "../../catalog/diagnostic.ts";
import { lazy } from "../../catalog/lazy.ts";
import { extractXml } from "../../templates/its/extract.ts";
import { ItsRuleFinder } from "../../templates/its/find_rules.ts";
import { parseXml } from "../../templates/its/xml/parse.ts";
import { toArgument } from "../core/found_message.ts";
import type { Reader } from "../core/reader.ts";
import { contentOf } from "../core/source.ts";

/** Reads XML by the ITS rules of `language`, or by those that fit each file, or else `otherwise`. */
export function xmlReader(language: string | undefined, otherwise?: Reader): Reader {
  return (sink) => {
    const { itsFile, itsSearch } = sink.settings;
    const finder = new ItsRuleFinder(itsSearch, (warning) => sink.report(warning));
    const ownRules = itsFile === undefined ? undefined : finder.readRules(itsFile);
    return (source, reference) => {
      // XML declares its own encoding, so `--from-code` does not apply.
      const { file } = source, xml = lazy(() => parseXml(contentOf(source), file));
      const rules = ownRules ?? finder.find(file, xml, language);
      if (!rules) {
        if (otherwise) return sink.read(otherwise, { ...source, lineOffset: 0 }, reference);
        throw catalogError("its-rules-missing", `the file is not ${language}`, { file });
      }
      for (const found of extractXml(xml(), rules)) {
        const { msgctxt, extractedComments: notes, flags } = found, singular = toArgument(found);
        const context = msgctxt === undefined ? undefined : { ...singular, text: msgctxt };
        sink.add({ context, singular, notes, flags }, { file, reference, formats: [] });
      }
    };
  };
}

export const gladeReader: Reader = xmlReader("Glade");
export const gsettingsReader: Reader = xmlReader("GSettings");
