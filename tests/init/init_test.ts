import { assertEquals } from "@std/assert";
import { guessProject } from "../../cli/gnu/msginit/guess_project.ts";
import { catalogName } from "../../lib/init/locale.ts";
import { CLDR_RULES } from "../../lib/plural/cldr_rules.ts";
import { evaluate } from "../../lib/plural/expression.ts";
import { pluralFormsFor } from "../../lib/plural/language_rules.ts";
import { readPluralForms } from "../../lib/plural/plural_forms.ts";
import { cldrRules, wholeNumberRules } from "../../tools/plural_rules.ts";

Deno.test("a language's main locale gives the bare language", () => {
  const locales = ["de_DE.UTF-8", "de_AT", "pt_PT", "pt_BR", "zh_CN", "sr_RS.UTF-8@latin", "no_NO"];
  assertEquals(locales.map(catalogName), [
    "de",
    "de_AT",
    "pt",
    "pt_BR",
    "zh_CN",
    "sr_RS@latin",
    "nb",
  ]);
});

Deno.test("a project's name and version are guessed from its folder", () => {
  assertEquals(["/none/hello-2.1/po", "/none/plain"].map(guessProject), ["hello 2.1", undefined]);
});

Deno.test("GNU's plural rules come first, then CLDR's", () => {
  const counts = ["fr", "ga", "ar_EG", "zh-Hant", "sr@latin", "xx"].map((name) =>
    readPluralForms(pluralFormsFor(name) ?? "")?.count
  );
  assertEquals(counts, [2, 3, 6, 1, 3, undefined]);
  assertEquals(pluralFormsFor("pt_BR"), "nplurals=2; plural=(n > 1);");
});

Deno.test("each CLDR rule selects the right form for CLDR's own sample numbers", async () => {
  const rules = await cldrRules();
  for (const [languages, text] of CLDR_RULES) {
    const { count, expression } = readPluralForms(text)!;
    for (const language of languages.split(" ")) {
      const categories = wholeNumberRules(rules[language]);
      assertEquals(count, categories.length);
      categories.forEach((rule, form) => {
        for (const [, low, high] of rule.split("@")[1].matchAll(/ (\d+)(?:~(\d+))?(?=,| *$)/g)) {
          for (let n = +low; n <= +(high ?? low); n++) {
            assertEquals(evaluate(expression, n), form, `${language}: ${n}`);
          }
        }
      });
    }
  }
});
