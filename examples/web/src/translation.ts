import { loadTranslator, type Translator } from "@msgkit/gettext/runtime";

/** The translator for the first of the reader's languages that the app has. */
export function translatorFor(languages: readonly string[]): Promise<Translator> {
  return loadTranslator({
    languages,
    available: ["ar", "de", "pl"],
    sourceLanguage: "en",
    load: (language) => import(`../po/${language}.po`),
    onError: console.error,
  });
}
