import { assertEquals, assertRejects } from "@std/assert";
import { readFile } from "node:fs/promises";
import { encodeMo, parsePo } from "../../mod.ts";
import {
  CatalogError,
  languagesFromEnvironment,
  languagesFromTags,
  loadTranslator,
} from "../../runtime.ts";
import { entry } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

const mo = (po: string) => encodeMo(parsePo(po));
const FILES: Record<string, Uint8Array> = {
  "pt_BR/LC_MESSAGES/app.mo": mo(entry("Bus", "Ônibus")),
  "pt/LC_MESSAGES/app.mo": mo(entry("Bus", "Autocarro") + entry("Car", "Carro")),
  "pt/LC_MESSAGES/lib.mo": mo(entry("Boat", "Barco")),
};

async function pathsTried(languages: string[], sourceLanguage?: string): Promise<string[]> {
  const paths: string[] = [];
  await loadTranslator({
    domain: "app",
    directory: "L",
    languages,
    sourceLanguage,
    read: (path) => void paths.push(path),
  });
  return paths.map((path) => path.replace(/^L\/(.*)\/LC_MESSAGES\/app\.mo$/, "$1"));
}

Deno.test("files of several languages and domains make one translator", async () => {
  using folder = new Workspace(FILES);
  for (const read of [Deno.readFile, readFile]) {
    const { gettext } = await loadTranslator({
      domain: ["app", "lib"],
      directory: folder.root,
      languages: ["fr", "pt_BR"],
      read,
    });
    assertEquals(["Bus", "Car", "Boat", "Tram"].map(gettext), ["Ônibus", "Carro", "Barco", "Tram"]);
  }
});

Deno.test("fetch serves too: 404 means no catalog, and another failure is an error", async () => {
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
    const path = new URL(url).pathname.slice(1);
    return FILES[path]
      ? new Response(FILES[path].slice())
      : new Response("no", { status: path.startsWith("it") ? 500 : 404 });
  });
  const load = (...languages: string[]) =>
    loadTranslator({
      domain: "app",
      directory: `http://127.0.0.1:${server.addr.port}/`,
      languages,
      read: fetch,
    });
  assertEquals((await load("pt_PT")).gettext("Bus"), "Autocarro");
  await assertRejects(() => load("it"), CatalogError, "HTTP status 500");
});

Deno.test("a page that a server sends for any path is no catalog", async () => {
  const read = (path: string) =>
    FILES[path] ?? new Response("<!doctype html>", { headers: { "content-type": "text/html" } });
  const { gettext } = await loadTranslator({
    domain: "app",
    directory: "",
    languages: ["pt_PT"],
    read,
  });
  assertEquals(gettext("Bus"), "Autocarro");
});

Deno.test("a damaged file is named", async () => {
  const options = {
    domain: "app",
    directory: "",
    languages: ["de"],
    read: () => new Uint8Array(9),
  };
  await assertRejects(() => loadTranslator(options), CatalogError, "de/LC_MESSAGES/app.mo: ");
});

Deno.test("languages fall back in gettext's order, and stop at C or the source language", async () => {
  assertEquals(await pathsTried(["sr_RS.UTF-8@latin"]), [
    "sr_RS.UTF-8@latin",
    "sr_RS@latin",
    "sr_Latn_RS",
    "sr-Latn-RS",
    "sr@latin",
    "sr_Latn",
    "sr-Latn",
  ]);
  const plain = (await pathsTried(["zh_HK", "zh_TW", "zh", "C", "de"])).filter((name) =>
    !/-|Han/.test(name)
  );
  assertEquals(plain, ["zh_HK", "zh_TW", "zh", "zh_CN"]);
  assertEquals(await pathsTried(["ja-JP"]), ["ja-JP", "ja_JP", "ja"]);
  assertEquals(await pathsTried(["en_GB", "de"], "en"), ["en_GB", "en-GB", "en"]);
  assertEquals(await pathsTried(["en", "de"], "en-US"), ["en", "en_US", "en-US"]);
  assertEquals(await pathsTried(["en@quot", "pseudo"], "en"), ["en@quot", "en_US@quot", "en"]);
});

Deno.test("a language's name cannot lead out of the directory", async () => {
  assertEquals(
    await pathsTried([
      "..",
      "../x",
      "de/../..",
      "de\\..",
      "/etc",
      "C:",
      "%2e%2e",
      "de?",
      ".",
      "",
      "de\0",
    ]),
    [],
  );
});

Deno.test("the first variable that is set gives the languages", () => {
  assertEquals(languagesFromEnvironment({ LANGUAGE: "pt_BR:de", LANG: "fr" }), [
    "pt_BR",
    "pt",
    "de",
  ]);
  assertEquals(
    languagesFromEnvironment({ LANGUAGE: "", LC_MESSAGES: "ca_ES.UTF-8@valencia", LANG: "fr" }),
    ["ca_ES@valencia", "ca@valencia", "ca_ES", "ca"],
  );
  assertEquals(languagesFromEnvironment(new Map([["LC_ALL", "C.UTF-8"], ["LANG", "fr"]])), []);
});

Deno.test("BCP 47 tags become catalog names", () => {
  const names = (tag: string) => languagesFromTags([tag]).join(" ");
  assertEquals(
    [
      "pt-br",
      "zh-Hant",
      "zh-Hant-HK",
      "zh-Hans-HK",
      "sr-Latn-RS",
      "es-419",
      "ca-valencia",
      "de-DE-u-co-phonebk",
      "*",
    ].map(names),
    [
      "pt_BR pt",
      "zh_TW zh_Hant",
      "zh_HK zh_TW zh_Hant",
      "zh_CN zh_Hans zh",
      "sr_RS@latin sr@latin sr_Latn",
      "es_419 es",
      "ca@valencia ca",
      "de_DE de",
      "",
    ],
  );
});

Deno.test("onError hears of a catalog that should be there, and loading goes on", async () => {
  const heard = async (options: object) => {
    const errors: string[] = [];
    const read = (path: string) =>
      path === "de.json" ? new TextEncoder().encode('{"version":1,"messages":{}}') : undefined;
    const onError = (error: Error) => errors.push(error.message);
    await loadTranslator({
      languages: [],
      path: "{language}.json",
      read,
      onError,
      sourceLanguage: "en",
      ...options,
    });
    return errors;
  };
  const missing = ["pl.json: no such catalog"];
  assertEquals(
    await heard({ languages: ["pl", "de", "en"], available: ["de", "en", "pl"] }),
    missing,
  );
  assertEquals(await heard({ languages: ["sv"], available: ["de", "pl"] }), []);
  assertEquals(await heard({ languages: ["pl", "en"] }), missing);
  assertEquals([await heard({ languages: ["de-AT"] }), await heard({ languages: ["en-GB"] })], [
    [],
    [],
  ]);
});

Deno.test("a directory that is a URL has its catalogs read by URL", async () => {
  const asked: URL[] = [], directory = new URL("file:///my%20app/locale");
  await loadTranslator({
    languages: ["pl"],
    available: ["pl"],
    domain: "app",
    directory,
    read: (url) => void asked.push(url),
  });
  assertEquals(asked, [new URL("file:///my%20app/locale/pl/LC_MESSAGES/app.mo")]);
});
