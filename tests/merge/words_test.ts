import { assert, assertEquals, assertThrows } from "@std/assert";
import { createMessage, type Message } from "../../lib/catalog/message.ts";
import { checkFormatPair } from "../../lib/format/compare_strings.ts";
import { formatLanguage } from "../../lib/format/registry.ts";
import { merge, type MergeOptions } from "../../mod.ts";
import { seededRandom } from "../../tools/support/random.ts";

type Fields = Partial<Message> & { msgid: string };

const pair = (msgid: string, msgstr: string, more: Partial<Message> = {}): Fields => ({
  msgid,
  msgstr: [msgstr],
  ...more,
});
const catalog = (entries: Fields[]) => ({ messages: entries.map(createMessage) });
const merged = (old: Fields[], template: Fields[], options: MergeOptions = {}) =>
  merge(catalog(old), catalog(template), { guess: "words", ...options }).messages;
const guess = (old: Fields[], msgid: string, more: Partial<Message> = {}) =>
  merged(old, [{ msgid, ...more }])[0].msgstr[0];

Deno.test("what stands as it is in the translation changes with the msgid", () => {
  for (
    const [old, translation, wanted, expected] of [
      ["Cannot open %s", "Kann %s nicht öffnen", "Cannot open %d", "Kann %d nicht öffnen"],
      ["Hello, {name}", "Hallo, {name}", "Hello, {user}", "Hallo, {user}"],
      ["At most 10 files", "Höchstens 10 Dateien", "At most 100 files", "Höchstens 100 Dateien"],
      [
        "--all needs a path",
        "--all braucht einen Pfad",
        "--dry-run needs a path",
        "--dry-run braucht einen Pfad",
      ],
      ["E12: no such key", "E12: chiave assente", "E345: No such key", "E345: Chiave assente"],
      ["No such key", "Chiave assente", "E7: No such key", "E7: Chiave assente"],
      ["Done.", "Fertig.", "Done\n", "Fertig\n"],
      ["  Size:\n", "  Größe:\n", "\nSize", "\nGröße"],
      ["bad value for %s", "%s 的值无效", "bad value for '%s'", "'%s' 的值无效"],
      ["Write failed", "Schreibfehler", "Write failed: %s", "Schreibfehler: %s"],
      [
        "Cannot make the file %s",
        "Kann Datei „%s“ nicht anlegen",
        "Cannot make the file",
        "Kann Datei nicht anlegen",
      ],
      ["_Open", "開く(_O)", "Open", "開く"],
      ["Save &As", "Speichern &unter", "Save as", "Speichern unter"],
      ["Padding of columns", "Abstand der Spalten", "padding of columns", "Abstand der Spalten"],
      ["最多打开10个文件", "Open 10 files at most", "最多打开20个文件", "Open 20 files at most"],
    ]
  ) assertEquals(guess([pair(old, translation)], wanted), expected);
});

Deno.test("a repair changes both halves of a pair, or neither", () => {
  for (const [open, close] of ["()", "[]", "{}", '""']) {
    const old = "Copy the file %s to the other folder",
      wanted = `Copy the file ${open}%s to the other${close} folder`;
    assertEquals(
      guess([pair(old, "Datei %s woandershin kopieren")], wanted),
      "Datei %s woandershin kopieren",
    );
    assertEquals(
      guess([pair(old, "Datei %s woandershin kopieren")], old.replace("%s", `${open}%s${close}`)),
      `Datei ${open}%s${close} woandershin kopieren`,
    );
  }
});

Deno.test("a repair copies no English words into the translation", () => {
  const translation = "Kann %s nicht zum Lesen öffnen";
  const old = pair("Cannot open %s for reading", translation);
  for (const wanted of ["Cannot open %s for reading now", "Cannot open folder %s for reading"]) {
    assertEquals(guess([old], wanted), translation);
  }
  // In a name's place, a word is taken for a name, unless the catalog translates it.
  const wanted = "Cannot open folder for reading";
  assertEquals(guess([old, pair("Delete folder", "Ordner löschen")], wanted), translation);
});

Deno.test("a reviewed translation is a likelier ancestor than a fuzzy one", () => {
  const reviewed = pair("Print the whole page now", "reviewed");
  const fuzzy = pair("Print the first page now", "fuzzy", { flags: ["fuzzy"] });
  for (const old of [[fuzzy, reviewed], [reviewed, fuzzy]]) {
    assertEquals(guess(old, "Print the chosen page now"), "reviewed");
  }
});

Deno.test("closing punctuation is written as the catalog writes it", () => {
  assertEquals(guess([pair("Name:", "Nom\xa0:"), pair("Size", "Taille")], "Size:"), "Taille\xa0:");
  assertEquals(guess([pair("Done.", "完了。"), pair("Saved", "保存済み")], "Saved."), "保存済み。");
});

Deno.test("opposites and mere look-alikes get no guess", () => {
  for (
    const [old, wanted] of [
      ["Enable the spelling checker", "Disable the spelling checker"],
      ["Lock all of the layers", "Unlock all of the layers"],
      ["The file is a folder", "The file is not a folder"],
      ["Contact", "Contrast"],
    ]
  ) assertEquals(guess([pair(old, "x")], wanted), "");
});

Deno.test("a message that left, is in the same file or has the same context is likelier", () => {
  const old = (
    more: Partial<Message>,
  ) => [pair("Print the first page now", "A"), pair("Print the whole page now", "B", more)];
  const msgid = "Print the chosen page now";
  assertEquals(guess(old({}), msgid), "A");
  assertEquals(merged(old({}), [{ msgid }, { msgid: "Print the first page now" }])[0].msgstr, [
    "B",
  ]);
  assertEquals(guess(old({ references: ["a.c:1"] }), msgid, { references: ["a.c:9"] }), "B");
  assertEquals(guess(old({ msgctxt: "menu" }), msgid, { msgctxt: "menu" }), "B");
});

Deno.test("a repaired guess is fuzzy, and its original stays unless that is still in use", () => {
  const old = [pair("Wait 5 days", "5 Tage warten")];
  const [entry, kept, ...rest] = merged(old, [{ msgid: "Wait 7 days" }, { msgid: "Wait 5 days!" }])
    .filter(({ msgid }) => !msgid.endsWith("!"));
  assertEquals([entry.flags, entry.previous?.msgid, entry.msgstr], [["fuzzy"], "Wait 5 days", [
    "7 Tage warten",
  ]]);
  assertEquals([kept.obsolete, kept.msgstr, rest], [true, ["5 Tage warten"], []]);
  const both = merged(old, [{ msgid: "Wait 7 days" }, { msgid: "Wait 5 days" }]);
  assertEquals(both.map(({ obsolete }) => obsolete), [false, false]);
});

Deno.test("every plural form is repaired", () => {
  const wanted = { msgid: "%u file", msgidPlural: "%u files." };
  const old = {
    msgid: "%d file",
    msgidPlural: "%d files",
    msgstr: ["%d plik", "%d pliki", "%d plików"],
  };
  assertEquals(merged([old], [wanted])[0].msgstr, ["%u plik", "%u pliki.", "%u plików."]);
  assertEquals(merged([pair("%d file", "%d Datei")], [wanted])[0].msgstr, [
    "%u Datei",
    "%u Datei.",
  ]);
});

Deno.test("obsolete entries and compendia serve, and a fuzzy entry by its previous msgid", () => {
  const old = pair("Wait 5 days", "5 Tage warten"), msgid = "Wait 7 days";
  assertEquals(guess([{ ...old, obsolete: true }], msgid), "7 Tage warten");
  assertEquals(merged([], [{ msgid }], { compendia: [catalog([old])] }).map((one) => one.msgstr), [[
    "7 Tage warten",
  ]]);
  const fuzzy = { ...old, msgid: "Other text", flags: ["fuzzy"], previous: { msgid: old.msgid } };
  const [entry] = merged([fuzzy], [{ msgid }]);
  assertEquals([entry.msgstr, entry.previous?.msgid], [["7 Tage warten"], old.msgid]);
  assertEquals(guess([fuzzy], "Other text."), "");
});

Deno.test("the other options of merge hold", () => {
  const old = [pair("Print the first page now", "A")], template = [{ msgid: "Print the page now" }];
  assertEquals(merged(old, template)[0].msgstr, ["A"]);
  assertEquals(merged(old, template, { fuzzyThreshold: 0.95 })[0].msgstr, [""]);
  assertEquals(merged(old, template, { fuzzy: false })[0].msgstr, [""]);
  assertEquals(merged(old, template, { previous: false })[0].previous, undefined);
  assertThrows(
    () => merged(old, template, { guess: "best" as "gnu" }),
    RangeError,
    '"gnu" or "words"',
  );
});

Deno.test("a repair never breaks a format check, and never loses a translation", () => {
  const random = seededRandom(1),
    parts = ["%s", "%d", "%1$s", "%%", "'", "(", ")", "5", "file", "-a", ":", "\n"];
  const text = () =>
    "copy the new " +
    Array.from({ length: 3 }, () => random.pick(parts)).join(" ");
  let repairs = 0;
  for (let i = 0; i < 2000; i++) {
    const old = text(),
      msgid = text(),
      translation = (i % 2 ? old : text()).replace("copy", "kopiere");
    const messages = merged([pair(old, translation)], [{ msgid, flags: ["c-format"] }]);
    const [repaired] = messages[0].msgstr;
    const passes = (one: string) =>
      !checkFormatPair(formatLanguage("c"), msgid, one, { strict: true, tolerant: false });
    assert(messages.some(({ msgstr }) => msgstr[0] === translation));
    if (repaired === "" || repaired === translation) continue;
    repairs++;
    assert(passes(repaired) || !passes(translation), JSON.stringify([old, translation, msgid]));
  }
  assert(repairs > 500);
});
