// Which of the project's catalogs a returned file is for.

import { catalogError, quote } from "../../catalog/diagnostic.ts";
import { createMessage } from "../../catalog/message.ts";
import { CheckedCatalog } from "../../check/checked_catalog.ts";
import type { Finding } from "../../check/finding.ts";
import { checkWritingSystem } from "../../check/text/wrong_script.ts";
import { readId } from "../../exchange/ids.ts";
import type { ReturnedForm } from "../../exchange/parcel.ts";
import { languageOfPath } from "../../locale/language_of_path.ts";
import { areDifferentLanguages } from "../../locale/same_language.ts";
import { noSuchLanguageError, placesIn } from "./languages.ts";
import type { Place } from "./open_catalog.ts";

/**
 * The catalogs of the forms' language. `asked` goes before the language that they were exported for,
 * that before the one which they declare, and that before the file's name.
 *
 * @throws {CatalogError} If these contradict each other or the text, or the project lacks the language.
 */
export function placesFor(
  forms: ReturnedForm[],
  file: string,
  asked: string | undefined,
  places: Place[],
): Place[] {
  const tags = new Set(forms.map(({ id }) => readId(id)?.catalog));
  const sentFor = [
    ...new Set(places.filter(({ tag }) => tags.has(tag)).map(({ catalog }) => catalog.language)),
  ];
  const declared = forms[0].language;
  const language = asked ??
    (declared && placesIn(declared, places).length > 0 ? declared : undefined) ??
    sentFor.at(0) ?? declared ?? languageOfPath(file.replace(/(?:-\d+)?\.\w+$/, ""));
  const refusal = (message: string, hint: string) =>
    catalogError("wrong-language", message, { file, hint });
  if (language === undefined) {
    throw refusal("nothing tells which language the file is in", "name it with --language");
  }
  const other = [declared, ...sentFor].find((one) => one && areDifferentLanguages(one, language));
  if (other !== undefined) {
    const how = other === declared ? "says that it is in" : "was exported for";
    throw refusal(
      `the file ${how} ${quote(other)}, so it is not taken for ${quote(language)}`,
      "export a file for each language, as their plural forms differ",
    );
  }
  const own = placesIn(language, places);
  if (own.length === 0) {
    throw noSuchLanguageError(
      `the file is for ${quote(language)}, which the project lacks`,
      places,
      file,
    );
  }
  const [wrongScript] = findWrongScript(forms, own[0].catalog.language);
  if (wrongScript) throw refusal(wrongScript.message, wrongScript.hint!);
  return own;
}

function findWrongScript(forms: ReturnedForm[], language: string): Finding[] {
  const messages = forms.filter(({ translation }) => translation !== "")
    .map(({ source, translation }) =>
      createMessage({ msgid: source || "?", msgstr: [translation] })
    );
  const findings: Finding[] = [];
  checkWritingSystem(
    new CheckedCatalog(messages, messages, { purpose: "full", language }),
    findings,
  );
  return findings;
}
