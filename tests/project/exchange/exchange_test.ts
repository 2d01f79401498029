import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { exportMessages, importTranslations } from "../../../lib/project/mod.ts";
import { parsePo } from "../../../mod.ts";
import { entry, header } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";
import { config } from "../../support/projects.ts";
import { fillJson } from "../../support/translators.ts";

const POLISH =
  "nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);";
const head = (language: string, rule = POLISH, charset = "UTF-8") =>
  header(charset, `Language: ${language}\\nPlural-Forms: ${rule}\\n`);
const plural = (...forms: string[]) =>
  'msgid "a book"\nmsgid_plural "%d books"\n' + forms.map((text, at) =>
    `msgstr[${at}] "${text}"\n`
  ).join("") + "\n";

function project(catalog: string, more: Record<string, string> = {}) {
  const { files } = inMemory({ "po/pl.po": catalog, ...more });
  const write = (path: string, content: string | Uint8Array) =>
    files.writeFile(
      path,
      typeof content === "string" ? new TextEncoder().encode(content) : content,
      { durable: false },
    );
  return {
    files,
    write,
    texts: (path = "po/pl.po") =>
      parsePo(files.readFile(path)).messages.slice(1).map(({ flags, msgstr }) =>
        (flags.includes("fuzzy") ? "~" : "") + msgstr.join("|")
      ),
    /** Exports as JSON, and fills it in by source. */
    async send(translations: Record<string, string>, options = {}) {
      const { batches } = await exportMessages(files, "pl", { format: "json", ...options });
      await write("back.json", fillJson(batches[0].bytes, (_, source) => translations[source]));
    },
    async take(options = {}, paths = ["back.json"]) {
      return (await importTranslations(files, paths, options)).diagnostics.map(({ message }) =>
        message
      );
    },
  };
}

Deno.test("an export has what a translator needs, for each form", async () => {
  const catalog = head("pl") + entry("Done", "Gotowe") +
    '# Ask Ola\n#. A verb\n#: a.c:3\n#, fuzzy\n#| msgid "Opens"\nmsgctxt "menu"\nmsgid "Open"\nmsgstr "Otwiera"\n\n' +
    plural("książka", "", "");
  const { batches } = await exportMessages(project(catalog).files, "pl-PL", { format: "json" });
  const { language, messages } = JSON.parse(new TextDecoder().decode(batches[0].bytes));
  assertEquals([language, messages.map(({ id: _, ...rest }) => rest)], ["pl", [
    {
      context: "menu",
      comments: ["A verb", "Ask Ola"],
      usedIn: ["a.c:3"],
      previousSource: "Opens",
      suggestion: "Otwiera",
      source: "Open",
      translation: "",
    },
    { pluralForm: "one: 1", source: "a book", translation: "książka" },
    { pluralForm: "few: 2, 3, 4, 22, 23", source: "%d books", translation: "" },
    { pluralForm: "many: 0, 5, 6, 7, 8", source: "%d books", translation: "" },
  ]]);
});

Deno.test("batches are numbered, and an export replaces only an export", async () => {
  const many = Array.from({ length: 19 }, (_, n) => entry(`Text ${n}`, "")).join("");
  const { files } = project(head("pl") + many, {
    "package.json": '{ "name": "a" }',
    "other.po": head("pl") + many,
  });
  for (let round = 0; round < 2; round++) {
    const { batches } = await exportMessages(files, "pl", { output: "out/pl.json", batchSize: 2 });
    assertEquals([batches[0].file, batches[9].file, batches[9].messageCount], [
      "out/pl-01.json",
      "out/pl-10.json",
      1,
    ]);
  }
  for (const output of ["package.json", "po/pl.po", "other.po"]) {
    await assertRejects(() => exportMessages(files, "pl", { output }), Error, "would replace");
  }
  await assertRejects(
    () => exportMessages(files, "pl", { output: "a.json", format: "po" }),
    Error,
    "named as json",
  );
  await assertRejects(
    () => exportMessages(files, "de", { format: "po" }),
    Error,
    'no catalog for "de"',
  );
});

Deno.test("an export warns of messages that only the template has", async () => {
  const { files } = project(head("pl"), { "po/app.pot": header("UTF-8") + entry("New", "") });
  const { diagnostics } = await exportMessages(files, "pl", { format: "po" });
  assertEquals(diagnostics.map(({ code }) => code), ["catalog-behind"]);
});

Deno.test("good entries go in, and each other is listed with its cause", async () => {
  const before = ["Open", "Old", "Taken", "007"].map((text) => entry(text, "")).join("") +
    entry("%d left", "", "c-format") + plural("", "", "");
  const { send, take, write, texts } = project(head("pl") + before);
  await send({
    "Open": "Otwórz",
    "Old": "Stare",
    "Taken": "Wzięte",
    "007": "7",
    "%d left": "%s",
    "a book": "książka",
  });
  await write(
    "po/pl.po",
    head("pl") +
      before.replace("Old", "Older").replace('"Taken"\nmsgstr ""', '"Taken"\nmsgstr "Zajęte"'),
  );
  const causes = await take();
  assertEquals(texts(), ["Otwórz", "", "Zajęte", "", "", "||"]);
  assertEquals(causes.map((one) => one.replace(/c-format.*/, "")), [
    '"Old" is left out: its source has changed or gone',
    '"Taken" is left out: the catalog has another finished translation, "Zajęte"',
    '"007" is left out: it has become the number 7; format the cell as text',
    '"%d left" is left out: msgstr fails ',
    '"a book" is left out: its plural form for 2, 3, 4, 22, 23 is missing',
  ]);
  await take({ overwrite: true });
  assertEquals(texts()[2], "Wzięte");
});

Deno.test("a reviewer's untouched row does not undo newer work, even with overwrite", async () => {
  const { send, take, write, texts } = project(
    head("pl") + entry("A", "stare") + entry("B", "złe"),
  );
  await send({ B: "dobre" }, { all: true });
  await write("po/pl.po", head("pl") + entry("A", "nowe") + entry("B", "złe"));
  assertEquals([await take({ overwrite: true }), texts()], [[], ["nowe", "dobre"]]);
});

Deno.test("fuzzy marks what comes in, after the same checks, and a dry run writes nothing", async () => {
  const { files, send, take, texts } = project(
    head("pl") + entry("Open", "") + entry("%d left", "", "c-format"),
  );
  await send({ "Open": "Otwórz", "%d left": "%s" });
  const { catalogs } = await importTranslations(files, ["back.json"], { dryRun: true });
  assertEquals([catalogs[0].changes.map(({ kind }) => kind), texts()], [["translated"], ["", ""]]);
  assertEquals([(await take({ fuzzy: true })).length, texts()], [1, ["~Otwórz", ""]]);
});

Deno.test("a row whose id and source have parted, or that comes twice, is left out", async () => {
  const { files, send, take, write, texts } = project(
    head("pl") + entry("Open", "") + entry("Shut", ""),
  );
  await send({ Open: "Otwórz", Shut: "Zamknij" });
  const text = new TextDecoder().decode(files.readFile("back.json"));
  await write("back.json", text.replace('"Open"', '"Shut"').replace("Zamknij", "Zamknij\\r\\nto"));
  await write("again.json", text.replace("Otwórz", ""));
  const causes = await take({}, ["back.json", "again.json"]);
  assertStringIncludes(causes[0], "its source is not that of its id");
  assertStringIncludes(causes[1], "two different translations");
  await take();
  assertEquals(texts(), ["", "Zamknij\nto"]);
});

Deno.test("another branch's PO file fills the set that it is a copy of, and revives nothing", async () => {
  const own = ["A", "B", "C", "D"].map((text) => entry(text, "")).join("");
  const { take, texts } = project(
    head("pl") + own + entry("Guess", "nasze", "fuzzy") + entry("Empty", "") +
      '#~ msgid "Gone"\n#~ msgstr ""\n',
    {
      "admin/pl.po": head("pl") + entry("A", "") + entry("Gone", ""),
      ...config({ catalogs: "admin/{language}.po" }, { catalogs: "po/{language}.po" }),
      "theirs.po": head("pl") +
        ["A", "B", "C", "D", "Gone"].map((text) => entry(text, text + "!")).join("") +
        entry("Guess", "ich", "fuzzy") + entry("Empty", "może", "fuzzy"),
    },
  );
  assertEquals(await take({}, ["theirs.po"]), [
    '"Gone" is left out: its source has changed or gone',
  ]);
  assertEquals([texts(), texts("admin/pl.po")], [["A!", "B!", "C!", "D!", "~nasze", "~może", ""], [
    "",
    "",
  ]]);
});

Deno.test("forms made for another plural rule are left out", async () => {
  const czech = "nplurals=3; plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2;";
  const { take, texts } = project(head("pl") + plural("", "", ""), {
    "other.po": head("pl", czech) + plural("a", "b", "c"),
    "same.po": head("pl", POLISH.replace("=3", "=4")) + plural("a", "b", "c", ""),
  });
  assertStringIncludes((await take({}, ["other.po"]))[0], "another plural rule");
  assertEquals([await take({}, ["same.po"]), texts()], [[], ["a|b|c"]]);
});

Deno.test("a file in another language is refused, by its header, its ids or its script", async () => {
  const chinese = entry("Open", "打开");
  const { send, take, texts } = project(head("pl") + entry("Open", ""), {
    "po/de.po": head("de") + entry("Open", ""),
    "zh.po": head("zh_CN") + chinese,
    "liar.po": head("pl") + chinese,
    "nameless.po": header("UTF-8") + entry("Open", "Otwórz"),
  });
  await send({ Open: "Otwórz" });
  const causeOf = async (file: string, language?: string) => (await take({ language }, [file]))[0];
  assertStringIncludes(await causeOf("zh.po"), '"zh_CN", which the project lacks');
  assertStringIncludes(await causeOf("zh.po", "pl"), 'says that it is in "zh_CN"');
  assertStringIncludes(await causeOf("back.json", "de"), 'not taken for "de"');
  assertStringIncludes(await causeOf("liar.po"), "another script");
  assertStringIncludes(await causeOf("nameless.po"), "nothing tells which language");
  assertEquals([texts(), texts("po/de.po")], [[""], [""]]);
  assertEquals([await causeOf("nameless.po", "pl"), texts()], [undefined, ["Otwórz"]]);
});

Deno.test("a catalog keeps its charset and line ends, but ASCII becomes UTF-8", async () => {
  const body = entry("Open", "") + entry("Happy", "");
  const legacy = project((head("pl", POLISH, "ISO-8859-2") + body).replaceAll("\n", "\r\n"));
  await legacy.send({ Open: "Otwórz", Happy: "Hura 😀" });
  assertStringIncludes((await legacy.take())[0], "ISO-8859-2 cannot hold");
  assertStringIncludes(
    String.fromCharCode(...legacy.files.readFile("po/pl.po")),
    '"Otw\xf3rz"\r\n',
  );
  const narrow = project(head("pl", POLISH, "ASCII") + body);
  await narrow.send({ Open: "Otwórz" });
  assertEquals([await narrow.take(), narrow.texts()], [[], ["Otwórz", ""]]);
});

Deno.test("where msgids are keys, the source language's text is sent, and must not have changed", async () => {
  const { send, take, write, texts } = project(
    head("pl") + entry("loan.due", "") + entry("loan.new", ""),
    {
      "po/en.po": head("en") + entry("loan.due", "Due soon") + entry("loan.new", "New loan"),
      ...config({ catalogs: "po/{language}.po", sourceLanguage: "en" }),
    },
  );
  await send({ "Due soon": "Wkrótce", "New loan": "Nowe" });
  await write(
    "po/en.po",
    head("en") + entry("loan.due", "Due soon") + entry("loan.new", "First loan"),
  );
  assertEquals([(await take()).length, texts()], [1, ["Wkrótce", ""]]);
});

Deno.test("a reviewer's doubtful change to finished work is listed, and goes in as fuzzy on request", async () => {
  const { files, take, write, texts } = project(head("pl") + entry("Open", "Otwarte"));
  const { batches: [{ bytes }] } = await exportMessages(files, "pl", { format: "po", all: true });
  const text = new TextDecoder().decode(bytes);
  await write("back.po", text.replace('msgid "Open"', "#, fuzzy\n$&").replace("Otwarte", "Otwórz"));
  assertStringIncludes((await take({}, ["back.po"]))[0], "another finished translation");
  assertEquals([await take({ overwrite: true }, ["back.po"]), texts()], [[], ["~Otwórz"]]);
});
