import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { encodeMo, encodePo, merge, parsePo } from "../../../mod.ts";
import { updateCatalog } from "../../../lib/project/update/update_catalog.ts";
import { seededRandom } from "../../../tools/support/random.ts";
import { generateCatalog } from "../../differential/generated.ts";
import {
  entry,
  errorsOf,
  header,
  latin1,
  sample,
  sampleText,
  utf8,
} from "../../support/catalogs.ts";
import { SAVED_FORMS } from "../../support/saved_forms.ts";

const SETTINGS = { fuzzy: true, fuzzyThreshold: undefined, guessesAsComments: false, layout: {} };

const update = (old: string | Uint8Array, template: string | Uint8Array, settings = {}) =>
  updateCatalog(typeof old === "string" ? utf8(old) : old, parsePo(template), {
    ...SETTINGS,
    ...settings,
  }, {});
const updated = (old: string, template: string, settings = {}) =>
  new TextDecoder().decode(update(old, template, settings).bytes);

const LONG =
  "See config.toml and the --long-option flag, which are described in the reference.manual of this program.";
const dated = (date: string) => `"POT-Creation-Date: ${date}\\n"\n`;
const template = (date: string, more: string) =>
  `msgid ""\nmsgstr ""\n${dated(date)}\n#: a.c:1\n${entry(LONG)}${more}`;

/** One entry, as three tools wrap it. The header is in Transifex's order, with its long line. */
const WRAPPINGS = {
  "GNU 0.21":
    '""\n"See config.toml and the --long-option flag, which are described in the "\n"reference."\n"manual of this program."',
  "GNU 1.0":
    '""\n"See config.toml and the --long-option flag, which are described in the "\n"reference.manual of this program."',
  "Transifex":
    '""\n"See config.toml and the --long-option flag, which are described in the"\n" reference.manual of this program."',
};
const catalog = (date: string, wrapped: string) =>
  `msgid ""\nmsgstr ""\n${
    dated(date)
  }"Content-Type: text/plain; charset=UTF-8\\n"\n"Language: ru\\n"\n` +
  '"Plural-Forms: nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2);\\n"\n\n' +
  `#: a.c:1\n#, max-length:200, read-only\nmsgid ${wrapped}\nmsgstr ${wrapped}\n`;

Deno.test("a new message changes only its entry and the date, however the file is wrapped", () => {
  for (const wrapped of Object.values(WRAPPINGS)) {
    const result = updated(catalog("old", wrapped), template("new", entry("Quit")));
    assertEquals(result, catalog("new", wrapped) + '\nmsgid "Quit"\nmsgstr ""\n');
  }
});

Deno.test("a new date alone is no reason to write", () => {
  assertEquals(update(catalog("old", WRAPPINGS.Transifex), template("new", "")).bytes, undefined);
});

Deno.test("a moved message gets its new reference, and is not out of date", () => {
  const { bytes, changes } = update(
    catalog("old", WRAPPINGS.Transifex),
    template("old", "").replace("a.c:1", "a.c:9"),
  );
  assertEquals(bytes, utf8(catalog("old", WRAPPINGS.Transifex).replace("a.c:1", "a.c:9")));
  assertEquals(changes, []);
});

Deno.test("the sample is updated as msgmerge --previous would", () => {
  const { bytes, changes } = update(sample("de.po"), sample("app.pot"));
  assertEquals(bytes, sample("expected/merged.po"));
  assertEquals(changes.map(({ kind }) => kind), ["added", "added", "removed", "removed"]);
});

Deno.test("the encoding, the line ends and the charset's spelling stay", () => {
  for (const [name, saved, clean] of SAVED_FORMS) {
    const bytes = update(saved, sample("app.pot")).bytes!;
    assertEquals(
      encodePo(parsePo(bytes)),
      encodePo(merge(parsePo(clean), parsePo(sample("app.pot")), { previous: true })),
      name,
    );
    assertEquals([bytes.slice(0, 3), bytes.includes(13), bytes.includes(10)], [
      saved.slice(0, 3),
      saved.includes(13),
      saved.includes(10),
    ], name);
    assertEquals(update(bytes, sample("app.pot")).bytes, undefined, name);
  }
  assertEquals(
    updated(sampleText("de.po").replaceAll("\n", "\r\n"), sampleText("app.pot")),
    sampleText("expected/merged.po").replaceAll("\n", "\r\n"),
  );
});

Deno.test("a legacy charset stays under a UTF-8 template, or the update is refused", () => {
  const old = latin1(header("ISO-8859-1") + entry("a", "\xe9"));
  assertEquals(
    update(old, header() + entry("a") + entry("ü")).bytes,
    latin1(header("ISO-8859-1") + entry("a", "\xe9") + entry("\xfc")),
  );
  assertStringIncludes(errorsOf(() => update(old, header() + entry("中")))[0].hint!, "msgconv");
  assertEquals(updated(header("ASCII"), header() + entry("中")), header() + entry("中"));
});

Deno.test("the charset survives a repeated Content-Type", () => {
  const old = latin1(
    header("ISO-8859-1", "Content-Type: text/plain\\n") + entry("a", "\xe9") + entry("b", "c"),
  );
  assertEquals(parsePo(update(old, entry("a")).bytes!).messages[1].msgstr, ["é"]);
});

Deno.test("a reworded message keeps the flags of other tools", () => {
  assertStringIncludes(
    updated(
      entry("Save the file", "x", "max-length:9"),
      entry("Save this file", "", "elixir-format"),
    ),
    "#, fuzzy, elixir-format, max-length:9\n",
  );
});

Deno.test("an obsolete twin is joined to its entry, and no translation is lost", () => {
  const twin = '#~ msgid "a"\n#~ msgstr "old"\n';
  assertEquals(updated(entry("a") + twin, entry("a")), 'msgid "a"\nmsgstr "old"\n');
  assertEquals(
    updated(twin + "\n" + entry("a", "new"), entry("a")),
    '# Obsolete translation: "old"\n' + entry("a", "new"),
  );
  assertEquals(
    errorsOf(() => update(entry("a") + entry("a"), entry("a")))[0].code,
    "duplicate-message",
  );
});

Deno.test("guesses can be made stricter, or left as comments", () => {
  const guess = (settings: object) =>
    updated(entry("Save the file", "x"), entry("Save this file"), settings);
  const rest = entry("Save this file") + '#~ msgid "Save the file"\n#~ msgstr "x"\n\n';
  assertEquals(guess({ fuzzyThreshold: 0.95 }), rest);
  assertEquals(
    guess({ guessesAsComments: true }),
    '# Similar to: "Save the file"\n# Translated as: "x"\n' + rest,
  );
});

Deno.test("entries that share a line, or continue one, survive", () => {
  const old =
    'msgid "a" msgstr "1" msgid "b" msgstr "2"\n\nmsgid "c"\nmsgstr "3\\\n4"\n# last words\n';
  const result = updated(old, entry("c") + entry("b") + entry("a"));
  assertEquals(
    result,
    'msgid "c"\nmsgstr "3\\\n4"\n\n' + entry("b", "2") + 'msgid "a"\nmsgstr "1"\n# last words\n',
  );
});

Deno.test("comments in unusual forms are not left behind when their kind is rewritten", () => {
  const wanted = "#: b.c:2\n" + entry("a");
  assertEquals(
    updated("# File: a.c, line:1\n" + entry("a", "x"), wanted),
    "#: b.c:2\n" + entry("a", "x"),
  );
  assertEquals(updated("  #: a.c:1\n" + entry("a", "x"), wanted), "#: b.c:2\n" + entry("a", "x"));
});

Deno.test("any update compiles as msgmerge's result does, and a second one writes nothing", () => {
  const withoutHeader = (bytes: Uint8Array) =>
    encodeMo({ messages: parsePo(bytes).messages.filter(({ msgid }) => msgid) }, {
      useFuzzy: true,
    });
  for (let seed = 0; seed < 200; seed++) {
    const random = seededRandom(seed);
    const old = generateCatalog(random, { isFlat: true, charset: "UTF-8" });
    const wanted = parsePo(generateCatalog(random, { isFlat: true, isTemplate: true }));
    const live = { messages: wanted.messages.filter(({ obsolete }) => !obsolete) };
    const bytes = updateCatalog(old, live, SETTINGS, {}).bytes ?? old;
    assertEquals(
      withoutHeader(bytes),
      withoutHeader(encodePo(merge(parsePo(old), live))),
      `seed ${seed}`,
    );
    assert(updateCatalog(bytes, live, SETTINGS, {}).bytes === undefined, `seed ${seed}`);
  }
});

Deno.test("a flag that the template gives a value has that value alone", () => {
  assertEquals(
    updated(entry("a", "b", "max-length:9, ro"), entry("a", "", "max-length:5")),
    entry("a", "b", "max-length:5, ro"),
  );
});

Deno.test("reordered header fields keep their lines", () => {
  const old = catalog("old", WRAPPINGS.Transifex), rule = old.match(/^"Plural-Forms.*\n/m)![0];
  assertStringIncludes(
    updated(old, entry("Quit")),
    '"Language: ru\\n"\n"Content-Type: text/plain; charset=UTF-8\\n"\n' + rule,
  );
});

Deno.test("domain lines are refused, in the catalog and in the template", () => {
  const other = 'domain "x"\n' + entry("a");
  assertEquals(errorsOf(() => update(other, entry("a")))[0].code, "unsupported-domain");
  assertEquals(errorsOf(() => update(entry("a"), other))[0].code, "unsupported-domain");
});

Deno.test("a repair keeps to the catalog's charset, and a second update changes nothing", () => {
  const old = latin1(header("ISO-8859-1") + entry("size 5", "größe 5") + entry("yes", "ÿes"));
  const wanted = header() + entry("Size 7") + entry("Yes"), settings = { guess: "words" };
  const bytes = update(old, wanted, settings).bytes!;
  assertEquals(
    parsePo(bytes).messages.slice(1).map(({ msgstr, obsolete }) => [msgstr[0], obsolete]),
    [["Größe 7", false], ["ÿes", false], ["größe 5", true]],
  );
  assertEquals(update(bytes, wanted, settings).bytes, undefined);
});

Deno.test("a long catalog is written whole, however many wide characters it gains", () => {
  const ids = Array.from({ length: 1500 }, (_, n) => `message ${n}`);
  const entries = (line: number, translation: string) =>
    ids.map((id) => `# note\n#. hint\n#: a.c:${line}\n${entry(id, translation)}`).join("");
  for (const added of ["new", "新".repeat(9000)]) {
    const next = header() + entries(2, "") + entry(added, "");
    const text = updated(header() + entries(1, "é"), next, { layout: { wrap: false } });
    assertEquals(text.trimEnd(), (header() + entries(2, "é") + entry(added, "")).trimEnd());
  }
});

Deno.test("a charset that is declared late holds, even for bytes that are valid UTF-8", () => {
  const start = "# note\n".repeat(1000) + header("ISO-8859-1");
  const old = latin1(start + entry("Open file", "Ã©"));
  const { bytes } = update(old, header() + entry("Open files", ""));
  assertEquals(parsePo(bytes!).messages[1].msgstr, ["Ã©"]);
});
