import { catalogError, quote } from "../../../lib/catalog/diagnostic.ts";
import { lazy } from "../../../lib/catalog/lazy.ts";
import type { Translations } from "../../../lib/templates/desktop/merge.ts";
import { mergeXml } from "../../../lib/templates/its/merge.ts";
import { ItsRuleFinder } from "../../../lib/templates/its/find_rules.ts";
import { parseXml } from "../../../lib/templates/its/xml/parse.ts";
import { itsSearch } from "../../io/its_search.ts";
import type { Arguments } from "../../../lib/options/arguments.ts";
import type { InputFile } from "../../io/read_file.ts";
import type { Reporter } from "../../report/reporter.ts";

/** What `msgfmt --xml` writes. */
export function fillXml(
  template: InputFile,
  languages: Translations[],
  args: Arguments,
  reporter: Reporter,
): Uint8Array {
  const file = template.name, language = args.value("language");
  const xml = lazy(() => parseXml(template.bytes, file));
  const rules = new ItsRuleFinder(itsSearch(), reporter.report).find(file, xml, language);
  const replaceText = args.has("replace-text");
  if (rules) return mergeXml(xml(), rules, languages, { replaceText });
  const message = language === undefined
    ? "no ITS rules fit this file's name and root element"
    : `no ITS rules named ${quote(language)} fit this file`;
  const hint =
    "install the format's .its and .loc files, or put them in DIR/its and set GETTEXTDATADIRS=DIR";
  throw catalogError("its-rules-missing", message, { file, hint });
}
