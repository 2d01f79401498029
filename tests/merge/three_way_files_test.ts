import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { createMessage, type Message, parsePo } from "../../mod.ts";
import { isFuzzy, isHeader } from "../../lib/catalog/message.ts";
import { charsetOf, resolveCharset } from "../../lib/charset/catalog_charset.ts";
import { encodeUtf16 } from "../../lib/charset/utf16.ts";
import { UTF_8 } from "../../lib/charset/utf8.ts";
import { PoDocument } from "../../lib/syntax/po/edit/document.ts";
import { EntryWriter } from "../../lib/syntax/po/write/entry.ts";
import { mergeDocuments } from "../../lib/merge/three_way/documents.ts";
import { updateCatalog } from "../../lib/project/update/update_catalog.ts";
import { entry, header, latin1, utf8 } from "../support/catalogs.ts";

type File = string | Uint8Array;

const bytesOf = (file: File) => typeof file === "string" ? utf8(file) : file;
const open = (file: File) => new PoDocument(bytesOf(file), {});
const mergeFiles = (base: File, ours: File, theirs: File) =>
  mergeDocuments(open(base), open(ours), open(theirs));

function cleanly(base: File, ours: File, theirs: File): string {
  const { bytes, conflicts } = mergeFiles(base, ours, theirs);
  assertEquals(conflicts, []);
  return UTF_8.decode(bytes);
}

function update(file: File, messages: Message[]): Uint8Array {
  const settings = { fuzzy: true, fuzzyThreshold: undefined, guessesAsComments: false, layout: {} };
  return updateCatalog(bytesOf(file), { messages }, settings, {}).bytes ?? bytesOf(file);
}

const templateOf = (messages: Message[]) =>
  messages.filter((one) => !one.obsolete && !isHeader(one))
    .map(({ msgid, msgidPlural }) => createMessage({ msgid, msgidPlural }));

Deno.test("the header names the charset of the bytes, whatever a byte order mark hid", () => {
  const version = (a: string, b: string) => header("ISO-8859-1") + entry("a", a) + entry("b", b);
  const base = version("", ""), legacy = latin1(version("", "ä"));
  for (const text of ["5 €", "é"]) {
    const marked = "\ufeff" + version(text, "");
    const expected = version(text, "ä").replace("ISO-8859-1", "UTF-8");
    for (const saved of [marked, encodeUtf16(marked, true)]) {
      for (const merged of [cleanly(base, legacy, saved), cleanly(base, saved, legacy)]) {
        assert(merged.includes("charset=UTF-8"));
        assertEquals(
          parsePo(merged).messages.map(({ msgstr }) => msgstr),
          parsePo(expected).messages.map(({ msgstr }) => msgstr),
        );
      }
    }
  }
});

Deno.test("escaped bytes are not copied into another charset", () => {
  const base = header("ISO-8859-1") + entry("a", "\\344");
  const merged = cleanly(base, base, header() + entry("a", "ä"));
  assertEquals(parsePo(utf8(merged)).messages[1].msgstr, ["ä"]);
});

Deno.test("the comments that end the file are merged", () => {
  const base = 'msgid "a"\nmsgstr ""\n', done = 'msgid "a"\nmsgstr "A"\n';
  const [b, c] = ["b", "c"].map((msgid) => `\n# msgid "${msgid}"\n# msgstr ""\n`);
  assertEquals(cleanly(base, done, base + b), done + b);
  assertEquals(cleanly(base, done.trim(), base + b), done + b);
  assertEquals(cleanly(base, done + b, base + c), done + b + c);
  assertEquals(cleanly(base + b, done + b, base), done);
  const crlf = (text: string) => text.replaceAll("\n", "\r\n");
  assertEquals(cleanly(base, crlf(done), base + b), crlf(done + b));
});

Deno.test("a comment on the last entry's last line is kept", () => {
  const base = 'msgid "a"\nmsgstr ""\n', done = 'msgid "a"\nmsgstr "A # B"\n';
  const remarked = 'msgid "a"\nmsgstr "" # why\n';
  assertEquals(cleanly(base, done, remarked), done + "# why\n");
  assertEquals(cleanly(base, remarked, done), done + "# why\n");
  assertEquals(cleanly(base, remarked, base), remarked);
});

Deno.test("a new note on a removed, untranslated message is kept as obsolete", () => {
  const merged = cleanly(entry("a"), "", "# ask first\n" + entry("a"));
  assertEquals(merged.trim(), '# ask first\n#~ msgid "a"\n#~ msgstr ""');
});

Deno.test("an update on one side never conflicts with the translators' work on the other", () => {
  const base = header() + entry("Open the file", "Datei öffnen") + entry("Close the window", "Zu") +
    entry("%d page", "%d Seite") + entry("Gone", "Weg");
  const theirs = header() + entry("Open this file", "Diese Datei öffnen") +
    entry("Open the files", "Dateien öffnen") + entry("Close the windows", "Alle zu", "fuzzy") +
    'msgid "%d page"\nmsgid_plural "%d pages"\nmsgstr[0] "%d Seite"\nmsgstr[1] "%d Seiten"\n';
  const ours = update(base, templateOf(parsePo(theirs).messages));
  assertEquals(parsePo(ours).messages.filter(isFuzzy).length, 4);
  assertEquals(cleanly(base, ours, theirs).trim(), theirs.trim());
  assertEquals(cleanly(base, theirs, ours).trim(), theirs.trim());
});

const MSGIDS = ["Open the file", "Close the window", "Print all pages", "Delete one folder"];
const ACTIONS = [
  "translate",
  "draft",
  "half",
  "approve",
  "doubt",
  "clear",
  "note",
  "last comment",
  "delete",
  "add",
  "drop",
  "reword",
  "pluralize",
] as const;

type Edit = [action: typeof ACTIONS[number], target: number];

interface Version {
  messages: Message[];
  tail: string;
}

const edits = fc.array(fc.tuple(fc.constantFrom(...ACTIONS), fc.nat(7)), { maxLength: 8 });
const form = fc.record({
  charset: fc.constantFrom("UTF-8", "ISO-8859-1", "ISO-8859-15", "CP850"),
  isMarked: fc.constantFrom(false, false, false, true),
  lineEnd: fc.constantFrom("\n", "\n", "\r\n"),
});

function save(
  { messages, tail }: Version,
  { charset = "UTF-8", isMarked = false, lineEnd = "\n" } = {},
): Uint8Array {
  const writer = new EntryWriter(UTF_8);
  const entries = messages.map((one) => writer.writeAlways(one)).join("\n");
  const text = (header(charset) + entries + tail).replaceAll("\n", lineEnd);
  return isMarked ? utf8("\ufeff" + text) : resolveCharset(charset).encode(text);
}

/** Every text that an edit writes is unique, and not ASCII. */
function applyEdit(version: Version, [action, target]: Edit, text: string): Version {
  const { messages, tail } = version, old = messages[target % messages.length];
  if (action === "last comment") return { messages, tail: `${tail}\n# ${text}\n` };
  if (!old) return version;
  const edited = (fields: Partial<Message>) => ({
    messages: messages.map((one) => one === old ? { ...one, ...fields } : one),
    tail,
  });
  const updated = (change: (one: Message) => Message[]) => {
    const wanted = templateOf(messages).flatMap((one) =>
      one.msgid === old.msgid ? change(one) : one
    );
    if (wanted.length === 0 || new Set(wanted.map(({ msgid }) => msgid)).size < wanted.length) {
      return version;
    }
    return { messages: parsePo(update(save(version), wanted)).messages.slice(1), tail };
  };
  const msgstr = old.msgstr.map((_, index) => `${text}${index}`);
  switch (action) {
    case "translate":
      return edited({ msgstr, flags: [], previous: undefined });
    case "draft":
      return edited({ msgstr, flags: ["fuzzy"] });
    case "half":
      return edited({ msgstr: msgstr.with(0, ""), flags: [] });
    case "approve":
      return edited({ flags: [], previous: undefined });
    case "doubt":
      return edited({ flags: old.msgstr[0] ? ["fuzzy"] : [] });
    case "clear":
      return edited({ msgstr: msgstr.map(() => ""), flags: [] });
    case "note":
      return edited({ comments: [...old.comments, text] });
    case "delete":
      return { messages: messages.filter((one) => one !== old), tail };
    case "add":
      return updated((one) => [one, { ...one, msgid: one.msgid + " too" }]);
    case "drop":
      return updated(() => []);
    case "reword":
      return updated((one) => [{ ...one, msgid: one.msgid + " now" }]);
    case "pluralize":
      return updated((
        { msgid, msgidPlural = msgid },
      ) => [createMessage({ msgid, msgidPlural: msgidPlural + "s" })]);
  }
}

const applyEdits = (version: Version, list: Edit[], name: string) =>
  list.reduce((now, edit, index) => applyEdit(now, edit, `<${name} ä${index}>`), version);

const isFinished = (one: Message) => !isFuzzy(one) && !one.msgstr.includes("");

const START: Version = {
  messages: MSGIDS.map((msgid, index) =>
    createMessage({
      msgid,
      msgidPlural: index === 3 ? msgid + "s" : undefined,
      msgstr: index < 2 ? [`<start é${index}>`] : undefined,
    })
  ),
  tail: "",
};

function assertKeepsWork(base: Version, side: Version, other: Version, merged: PoDocument): void {
  const find = ({ messages }: { messages: Message[] }, msgid: string) =>
    messages.find((one) => one.msgid === msgid);
  for (const own of side.messages) {
    const [old, rival, result] = [base, other, merged.catalog].map((one) => find(one, own.msgid));
    for (const note of own.comments.filter((line) => !old?.comments.includes(line))) {
      assert(result?.comments.includes(note), `the note ${note}`);
    }
    if (!isFinished(own) || old && isFinished(old) && old.msgstr.join() === own.msgstr.join()) {
      continue;
    }
    own.msgstr.forEach((text, index) => assert(result?.msgstr[index].includes(text), text));
    const isConflict = result!.msgstr.some((text) => text.includes("#-#-#-#-#"));
    if (isConflict) assert(isFinished(rival!), `only a finished rival conflicts with ${own.msgid}`);
    else if (!rival || rival.msgidPlural === own.msgidPlural) assert(!isFuzzy(result!), own.msgid);
  }
  for (const line of side.tail.split("\n")) assert(merged.ending.tail.includes(line), line);
}

Deno.test("every finished translation and note that a side added is in the merged file", async () => {
  const property = fc.property(
    fc.tuple(edits, edits, edits),
    fc.tuple(form, form, form),
    ([first, own, other], forms) => {
      const base = applyEdits(START, first, "base");
      const ours = applyEdits(base, own, "ours"), theirs = applyEdits(base, other, "theirs");
      const [a, b, c] = [base, ours, theirs].map((version, index) => save(version, forms[index]));
      const { bytes, conflicts } = mergeFiles(a, b, c), merged = open(bytes);
      const text = charsetOf(merged.catalog.messages).decode(bytes);
      assertEquals([text.replace(/^\ufeff/, ""), merged.hadTwins], [merged.saved.text, false]);
      assertEquals(text.includes("#-#-#-#-#"), conflicts.length > 0);
      assertKeepsWork(base, ours, theirs, merged);
      assertKeepsWork(base, theirs, ours, merged);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
