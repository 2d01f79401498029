import { assertEquals, assertRejects } from "@std/assert";
import { compileJson, encodeMo, parsePo } from "../../mod.ts";
import {
  CatalogError,
  languagesFromEnvironment,
  languagesFromHeader,
  languagesFromTags,
  loadTranslator,
  matchLanguages,
  Translator,
} from "../../runtime.ts";
import { entry, header, utf8 } from "../support/catalogs.ts";

const catalog = (text: string) => parsePo(header() + entry("Hello", text));

/** Which of these folders a reader gets, both by trying names and from a list. They must agree. */
async function chosen(languages: string[], folders: string[]): Promise<string> {
  const load = (name: string) => folders.includes(name) ? compileJson(catalog(name)) : undefined;
  const [tried, listed] = await Promise.all(
    [undefined, folders].map(async (available) =>
      (await loadTranslator({ languages, available, sourceLanguage: "en", load })).gettext("Hello")
    ),
  );
  assertEquals(tried, listed, languages.join());
  return tried;
}

Deno.test("a reader gets their next language before another script", async () => {
  const folders = ["zh", "zh_CN", "sr", "sr_RS", "pa", "uz", "fr"];
  for (const tag of ["zh-TW", "zh-Hant", "zh-HK", "sr-Latn", "sr-ME", "pa-PK", "uz-Cyrl"]) {
    const tags = [tag, tag.slice(0, 2), "fr"];
    assertEquals(await chosen(tags, folders), "fr", tag);
    assertEquals(await chosen(languagesFromTags(tags), folders), "fr", tag);
  }
  for (const LANGUAGE of ["zh_TW.UTF-8:fr", "zh_HK:zh:fr", "sr_RS@latin:fr", "uz_UZ@cyrillic:fr"]) {
    assertEquals(await chosen(languagesFromEnvironment({ LANGUAGE }), folders), "fr", LANGUAGE);
  }
  assertEquals(await chosen(["zh", "zh-TW"], ["zh", "zh_TW"]), "zh");
});

Deno.test("a catalog is found however its folder is spelled", async () => {
  const cases = {
    "pt-BR": "pt-BR pt_BR pt",
    "de": "de_DE de-DE",
    "de-AT": "de-AT de de_DE",
    "zh-TW": "zh_Hant zh-Hant zh-TW zh_Hant_TW",
    "zh-HK": "zh_TW zh-Hant-HK",
    "zh-CN": "zh zh_Hans zh-Hans zh_Hans_CN",
    "zh": "zh_CN zh-Hans",
    "sr-Latn-RS": "sr@latin sr_Latn sr-Latn sr_RS@latin",
    "sr": "sr_RS sr_Cyrl sr@cyrillic",
    "he": "iw he_IL iw_IL",
    "iw-IL": "he",
    "id": "in",
    "nb-NO": "no no_NO nb",
    "no": "nb",
    "fil": "tl",
    "ca-ES-valencia": "ca@valencia ca",
    "es-419": "es_419 es-419 es",
  };
  for (const [tag, folders] of Object.entries(cases)) {
    for (const folder of folders.split(" ")) {
      assertEquals(await chosen([tag], [folder, "fr"]), folder, tag);
      assertEquals(await chosen(languagesFromTags([tag]), [folder]), folder, tag);
    }
  }
  assertEquals(
    await chosen(languagesFromEnvironment({ LANG: "zh_TW.UTF-8" }), ["zh-Hant"]),
    "zh-Hant",
  );
});

Deno.test("a list of languages is matched in any case, and by any region as a last resort", () => {
  const available = ["de_CH", "de_DE", "pt-br", "zh-hant", "en@quot", "x1"];
  assertEquals(matchLanguages(["de-AT", "pt-BR", "zh-TW", "en-US"], available), [
    "de_DE",
    "de_CH",
    "pt-br",
    "zh-hant",
  ]);
  assertEquals(matchLanguages(["de-CH", "x1", "../de"], available), ["de_CH", "de_DE", "x1"]);
});

Deno.test("a pseudo-locale serves only a reader who names it", () => {
  const available = ["en_XA", "ar_XB", "sq_XK"];
  assertEquals(matchLanguages(["en-GB", "en", "ar", "ar-EG", "sq"], available), ["sq_XK"]);
  assertEquals(matchLanguages(["ar-xb", "en-XA"], available), ["ar_XB", "en_XA"]);
  assertEquals(matchLanguages(["en", "ar-XB"], ["en-XA", "ar-XB"]), ["ar-XB"]);
});

Deno.test("Accept-Language is read by weight", () => {
  assertEquals(languagesFromHeader("da, en-gb;q=0.8, fr ; Q=0.9, *;q=0.5, it;q=0, es;q=x"), [
    "da",
    "fr",
    "en_GB",
    "en",
  ]);
  assertEquals([null, "", ";;,"].flatMap(languagesFromHeader), []);
  assertEquals(languagesFromHeader("zh-TW,zh;q=0.9,en;q=0.8").slice(0, 3), [
    "zh_TW",
    "zh_Hant",
    "en",
  ]);
});

Deno.test("with a list and a pattern, only catalogs that exist and are wanted are read", async () => {
  const files = {
    "l/app.pl.json": utf8(JSON.stringify(compileJson(catalog("Cześć")))),
    "l/app.de.json": encodeMo(catalog("Hallo")),
    "l/app.fr.json": utf8("{broken"),
  };
  const asked = [];
  const load = (...languages: string[]) =>
    loadTranslator({
      languages,
      available: ["de", "fr", "pl"],
      sourceLanguage: "en",
      domain: "app",
      path: "l/{domain}.{language}.json",
      read: (path) => (asked.push(path), files[path]),
    });
  const [polish, english] = [await load("it", "pl-PL", "en-US", "de"), await load("en-GB", "pl")];
  assertEquals([polish.gettext("Hello"), polish.language, english.language], ["Cześć", "pl", "en"]);
  assertEquals(asked, ["l/app.pl.json"]);
  assertEquals((await load("de")).gettext("Hello"), "Hallo");
  await assertRejects(() => load("fr"), CatalogError, "l/app.fr.json: ");
});

Deno.test("a loader may give a module", async () => {
  const load = () => Promise.resolve({ default: compileJson(catalog("Olá")) });
  const { gettext, language } = await loadTranslator({
    languages: ["pt"],
    available: ["pt_BR"],
    load,
  });
  assertEquals([gettext("Hello"), language], ["Olá", "pt-BR"]);
});

Deno.test("a translator's language is a tag that Intl takes", () => {
  const languageOf = (name: string) =>
    Translator.fromMo(encodeMo(parsePo(header("UTF-8", `Language: ${name}\\n`)))).language;
  const tags = ["pt_BR", "sr_RS@latin", "ca@valencia", "zh_CN.GB2312", "zh_Hans"].map(languageOf);
  assertEquals(Intl.getCanonicalLocales(tags), ["pt-BR", "sr-Latn-RS", "ca", "zh-CN", "zh-Hans"]);
  assertEquals([languageOf(""), languageOf("C"), new Translator().language], [
    undefined,
    undefined,
    undefined,
  ]);
});

Deno.test("an empty form falls back to the next catalog, or to the source", () => {
  const plural = (...forms: string[]) =>
    parsePo(
      'msgid "book"\nmsgid_plural "books"\n' +
        forms.map((text, form) => `msgstr[${form}] "${text}"\n`).join(""),
    );
  const half = plural("Buch", ""), whole = Translator.fromCatalog(plural("x", "Bücher"));
  for (
    const first of [
      Translator.fromCatalog(half),
      Translator.fromMo(encodeMo(half)),
      Translator.fromJson(compileJson(half)),
    ]
  ) {
    assertEquals([1, 5].map((n) => first.ngettext("book", "books", n)), ["Buch", "books"]);
    assertEquals(Translator.chain([first, whole]).ngettext("book", "books", 5), "Bücher");
    assertEquals(first.gettext("constructor"), "constructor");
  }
});
