import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { githubAnnotation } from "../../cli/report/github.ts";
import { decodeMo, parsePo } from "../../mod.ts";
import { entry, header, sample, sampleText } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

const FLAT = { "po/de.po": sample("de.po"), "po/app.pot": sample("app.pot") };
const MERGED = sampleText("expected/merged.po");
const BROKEN = 'msgid "a"\nmsgstr b\n';

/** Marks a file as old, and gives a function that tells whether it has been written since. */
function watch(folder: Workspace, name: string): () => boolean {
  Deno.utimeSync(folder.path(name), 1000, 1000);
  return () => Deno.statSync(folder.path(name)).mtime!.getTime() !== 1_000_000;
}

Deno.test("update merges every language, creates the listed ones, and then writes nothing", async () => {
  using folder = new Workspace({ ...FLAT, "po/LINGUAS": "de pl # new\n" });
  assertMatch(
    await folder.failure("msgkit update --check"),
    /de\.po: messages are out of date: 2 new, 2 removed[^]*pl\.po: LINGUAS/,
  );
  assertEquals(folder.list("po"), ["LINGUAS", "app.pot", "de.po"]);
  assertEquals(
    await folder.output("msgkit update"),
    [
      "po/de.po: 2 new, 1 guessed, 1 translation obsolete",
      "po/pl.po: 5 new, 0 guessed, 0 translations obsolete",
      "2 updated, 0 unchanged\n",
    ].join("\n"),
  );
  assertEquals(folder.text("po/de.po"), MERGED);
  assertMatch(folder.text("po/pl.po"), /charset=UTF-8[^]*nplurals=3[^]*msgstr\[2\]/);
  const written = [watch(folder, "po/de.po"), watch(folder, "po/pl.po")];
  assertEquals(await folder.output("msgkit update po"), "0 updated, 2 unchanged\n");
  folder.write(
    "po/app.pot",
    sampleText("app.pot").replace("app.c:12", "app.c:13").replace("2026", "2027"),
  );
  await folder.output("msgkit update --check .");
  assertEquals(written.map((was) => was()), [false, false]);
});

Deno.test("a bad catalog is reported and left, and the others go on", async () => {
  using folder = new Workspace({ ...FLAT, "po/ar.po": BROKEN });
  for (const command of ["update", "compile", "check", "status"]) {
    assertStringIncludes(await folder.failure(`msgkit ${command}`), "po/ar.po:2:8: ");
  }
  assertEquals([folder.text("po/ar.po"), folder.text("po/de.po"), folder.list("po")], [
    BROKEN,
    MERGED,
    ["app.pot", "ar.po", "de.mo", "de.po"],
  ]);
});

Deno.test("a locale tree may have several domains", async () => {
  using folder = new Workspace({
    "locale/app.pot": sample("app.pot"),
    "locale/lib.pot": entry("a") + entry("b"),
    "locale/de/LC_MESSAGES/app.po": sample("de.po"),
    "locale/de/LC_MESSAGES/lib.po": header() + entry("a", "A"),
    "locale/LINGUAS": "de fr",
  });
  assertStringIncludes(
    await folder.output("msgkit update --domain lib"),
    "2 updated, 0 unchanged\n",
  );
  await folder.output("msgkit update");
  await folder.output("msgkit compile");
  assertEquals(folder.list("locale/fr/LC_MESSAGES"), ["app.mo", "app.po", "lib.mo", "lib.po"]);
  assertEquals(JSON.parse(await folder.output("msgkit status --json")).languages[0], {
    language: "de",
    translated: 4,
    fuzzy: 1,
    missing: 2,
    total: 7,
    percent: 57.1,
    words: 5,
  });
});

Deno.test("compile gives msgfmt's bytes, and leaves an unchanged file alone", async () => {
  using folder = new Workspace(FLAT);
  await folder.output("msgkit compile --out out");
  const path = "out/de/LC_MESSAGES/app.mo", written = watch(folder, path);
  assertEquals(await folder.output("msgkit compile --out out"), "0 compiled, 1 unchanged\n");
  assertEquals([folder.bytes(path), written()], [sample("expected/de.mo"), false]);
  folder.write("po/de.po", entry("a"));
  await folder.output("msgkit compile --out out");
  assertEquals(decodeMo(folder.bytes(path)).messages, []);
});

Deno.test("a large project is shared between threads, with the same results in order", async () => {
  const entries = Array.from(
    { length: 4000 },
    (_, i) => entry(`message ${i} ${"x".repeat(50)}`, "y".repeat(260)),
  ).join("");
  const languages = [..."abcdefghijkl"];
  using folder = new Workspace(
    Object.fromEntries(
      languages.map((name, i) => [`po/${name}.po`, header() + entries + (i % 2 ? BROKEN : "")]),
    ),
  );
  const { stdout, stderr } = await folder.run("msgkit compile");
  assertEquals([stdout, stderr.match(/^po\/./gm)!.map((place) => place.at(-1)).join("")], [
    "6 compiled, 0 unchanged, 6 failed\n",
    "bdfhjl",
  ]);
  assertEquals(folder.bytes("po/a.mo"), folder.bytes("po/k.mo"));
});

Deno.test("check reports as text, JSON or annotations, and warnings do not fail it", async () => {
  const unflagged = sampleText("de.po") + "\n" + entry("Hi {name}", "Hallo {Name}") +
    entry("100% sure", "100%sicher") + entry("%s", "x", "no-c-format");
  using folder = new Workspace({ ...FLAT, "po/de.po": unflagged });
  assertEquals(await folder.output("msgkit check"), "1 catalog: 0 errors, 1 warning\n");
  folder.write("po/de.po", unflagged + entry("%d", "%s", "c-format"));
  const { code, stdout } = await folder.run("msgkit check --format=json");
  const { errors, warnings, diagnostics } = JSON.parse(stdout);
  assertEquals([code, errors, warnings], [1, 1, 1]);
  assertEquals([diagnostics[0].message, diagnostics[0].line, diagnostics[0].column], [
    'msgstr lacks "{name}" and adds "{Name}"',
    40,
    15,
  ]);
  assertMatch(
    (await folder.run("msgkit check --format=github")).stdout,
    /^::warning file=po\/de.po,line=40,col=15,.*\n::error .*\n.*: 1 error, 1 warning\n$/,
  );
});

Deno.test("no text can break out of an annotation", () => {
  const annotation = githubAnnotation({
    severity: "error",
    code: "x",
    file: "a,b::c\n.po",
    message: "%0A\r\n::error::forged",
  });
  assertEquals(
    annotation,
    "::error file=a%2Cb%3A%3Ac%0A.po,title=x::a,b::c%0A.po: %250A%0D%0A::error::forged\n",
  );
});

Deno.test("status shows a table, and --min fails a language below it", async () => {
  using folder = new Workspace({ ...FLAT, "po/de.po": MERGED, "po/LINGUAS": "de pt_BR" });
  assertEquals((await folder.output("msgkit status")).split("\n"), [
    "Language  Translated  Fuzzy  Missing   Done  Words left",
    "de                 3      1        1  60.0%           4  ████████████▒▒▒▒····",
    "pt_BR              0      0        5   0.0%           9  ····················",
    "",
  ]);
  const stderr = await folder.failure("msgkit status --min 60");
  assert(stderr.includes("pt_BR is 0%") && !stderr.includes("de is"));
});

Deno.test("extract follows POTFILES, and does not write for a new date alone", async () => {
  const source = '/* TRANSLATORS: a verb */\nputs(_("Öffnen"));\ntr("Own");\n';
  using folder = new Workspace({
    "po/POTFILES": "src/a.c\n",
    "po/Makevars": "DOMAIN = app\nXGETTEXT_OPTIONS = \\\n --keyword='tr'\n",
    "src/a.c": source,
  });
  assertEquals(
    await folder.output("msgkit extract", { env: { SOURCE_DATE_EPOCH: "1000000000" } }),
    "po/app.pot: 2 messages\n",
  );
  assertStringIncludes(
    folder.text("po/app.pot"),
    '#. TRANSLATORS: a verb\n#: src/a.c:2\nmsgid "Öffnen"',
  );
  folder.write(
    "po/app.pot",
    folder.text("po/app.pot").replace("SOME DESCRIPTIVE TITLE", "Our own title"),
  );
  const written = watch(folder, "po/app.pot");
  await folder.output("msgkit extract");
  assert(!written());

  folder.write("src/deep/b.py", 'ngettext("one", "many", n)\n');
  await folder.output("msgkit extract po src");
  const [top, , , plural] = parsePo(folder.bytes("po/app.pot")).messages;
  assertEquals([top.comments[0], plural.references], ["Our own title.", ["src/deep/b.py:1"]]);
  assert(top.msgstr[0].includes("Plural-Forms") && !top.msgstr[0].includes("2001-"));
});

Deno.test("a project that cannot be made out is explained", async () => {
  using folder = new Workspace();
  assertStringIncludes(await folder.failure("msgkit status"), "no po or locale folder");
  folder.write("po/de.po", sample("de.po"));
  assertStringIncludes(await folder.failure("msgkit update"), "the template does not exist");
  assertStringIncludes(await folder.failure("msgkit extract"), "POTFILES");
  folder.write("po/LINGUAS", "../x");
  assertStringIncludes(await folder.failure("msgkit update"), "cannot be a language's name");
});

Deno.test("a domain that a language lacks is pointed out, and one that does not exist refused", async () => {
  using folder = new Workspace({
    "locale/a.pot": entry("a"),
    "locale/b.pot": entry("b"),
    "locale/de/LC_MESSAGES/a.po": "",
  });
  assertStringIncludes(
    await folder.failure("msgkit status --min 1"),
    "de/LC_MESSAGES/b.po: warning: ",
  );
  await folder.output("msgkit update");
  assertStringIncludes(folder.text("locale/de/LC_MESSAGES/a.po"), "Language: de");
  assertStringIncludes(await folder.failure("msgkit compile --domain c"), "choose a or b");
  assertStringIncludes(
    await folder.failure("msgkit compile locale/de/LC_MESSAGES"),
    "one language's",
  );
  assertStringIncludes(await folder.failure("msgkit compile --out locale/a.pot"), "cannot write");
});

Deno.test("extract tells sources from catalogs, says what it skips, and never empties a template", async () => {
  using folder = new Workspace({
    "po/app.pot": sample("app.pot"),
    "src/a.c": '_("a");',
    "src/b.rb": "",
    "empty.c": "",
  });
  assertStringIncludes(await folder.failure("msgkit extract empty.c"), "no message was found");
  assertEquals(folder.bytes("po/app.pot"), sample("app.pot"));
  const { stderr } = await folder.run(["msgkit", "extract", folder.path("src")]);
  assertStringIncludes(stderr, "src/b.rb: warning: extraction from Ruby is not supported");
  assertStringIncludes(folder.text("po/app.pot"), "#: src/a.c:1\n");
});

Deno.test("check points out a conflict that is not resolved", async () => {
  const conflict = entry("a", "#-#-#-#-#  ours  #-#-#-#-#\\nb", "fuzzy");
  using folder = new Workspace({ "po/de.po": sampleText("de.po") + conflict });
  assertStringIncludes((await folder.run("msgkit check")).stderr, "[merge-conflict]");
});
