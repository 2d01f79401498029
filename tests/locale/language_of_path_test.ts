import { assertEquals, assertThrows } from "@std/assert";
import { languageOfPath } from "../../mod.ts";

function assertLanguages(languages: Record<string, string | undefined>): void {
  for (const [path, language] of Object.entries(languages)) {
    assertEquals(languageOfPath(path), language, path);
  }
}

Deno.test("a language is found in a file's name, its folder, or the end of its name", () => {
  assertLanguages({
    "po/pt_BR.po": "pt_BR",
    "po/pt-br.po": "pt-br",
    "po/zh-Hant.po": "zh-Hant",
    "po/es_419.po": "es_419",
    "po/sr@latin.po": "sr@latin",
    "po/ca-valencia.po": "ca-valencia",
    "po/fil.po": "fil",
    "po/iw.po": "iw",
    "de/app.po": "de",
    "C:\\app\\de\\app.PO": "de",
    "de/LC_MESSAGES/it.po": "de",
    "po/my-app-pt_BR.po": "pt_BR",
    "po/app.de.po": "de",
  });
});

Deno.test("words are not taken for languages", () => {
  assertLanguages({
    "bin/new.po": undefined,
    "po/ui.po": undefined,
    "app/LC_MESSAGES/it.po": undefined,
    "de/how-to.po": "de",
    "de/my.App.po": "de",
    "": undefined,
  });
});

Deno.test("a path must be a string", () => {
  assertThrows(() => languageOfPath(undefined as never), TypeError, "path must be a string");
});
