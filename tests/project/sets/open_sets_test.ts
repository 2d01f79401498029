import { assertEquals } from "@std/assert";
import { seen } from "../../support/projects.ts";

Deno.test("every usual layout is read, wherever it is", async () => {
  const cases = [
    [["src/x/i18n/de.po", "src/x/i18n/pt_BR.po"], ["de x", "pt_BR x"]],
    [["locales/de/LC_MESSAGES/a.po", "locales/de/LC_MESSAGES/guide/b.po"], ["de a", "de guide/b"]],
    [["locales/de/messages.po", "locales/fr/messages.po"], ["de messages", "fr messages"]],
    [["po/de/k.po=de", "po/hne/k.po", "po/sr@latin/k.po=sr@latin"], [
      "de k",
      "hne k",
      "sr@latin k",
    ]],
    [["help/de/de.po", "help/fr/fr.po"], ["de app", "fr app"]],
    [["l/my-shop-de_DE.po", "l/my-shop-fr.po", "l/my-shop-qq.po"], [
      "de_DE my-shop",
      "fr my-shop",
      "qq my-shop",
    ]],
    [["l/my_app_de.po", "l/my_app_pt_BR.po"], ["de my_app", "pt_BR my_app"]],
    [["t/messages.de.po", "t/errors.de.po"], ["de errors", "de messages"]],
    [["po/german.po=de", "po/french.po=fr"], ["french app", "german app"]],
    [["po/de.po", "po/it/LC_MESSAGES/app.po"], ["de app", "it app"]],
  ];
  for (const [paths, expected] of cases) assertEquals(await seen(paths), expected);
});

Deno.test("pages that are named like languages stay pages", async () => {
  assertEquals(
    await seen([
      "about.po=fr",
      "how-to.po=fr",
      "library/os.po=fr",
      "library/io.po=fr",
      "tests/run.po=fr",
    ]),
    ["fr about", "fr how-to", "fr library/io", "fr library/os", "fr tests/run"],
  );
});
