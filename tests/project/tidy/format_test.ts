import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { formatProject } from "../../../lib/project/mod.ts";
import { layOut } from "../../../lib/project/tidy/lay_out.ts";
import { parsePo, stringifyPo } from "../../../mod.ts";
import { arbitraryMessages, entry, header, places, utf8 } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";
import { config } from "../../support/projects.ts";
import { SAVED_FORMS } from "../../support/saved_forms.ts";

const laidOut = (bytes: Uint8Array, layout = {}) => layOut(bytes, "de.po", layout)?.bytes ?? bytes;
const formatted = (text: string) =>
  new TextDecoder("utf-8", { ignoreBOM: true }).decode(laidOut(utf8(text)));
const messagesOf = (bytes: Uint8Array) =>
  parsePo(bytes).messages.map((message) => ({ ...message, line: 0 }));

Deno.test("fmt changes no message, is stable, and does not depend on the old layout", () => {
  const width = fc.integer({ min: 20, max: 120 });
  const layouts = fc.record({ width, wrap: fc.boolean() });
  const styles = fc.record({ width, wrap: fc.boolean(), indent: fc.boolean() });
  const lineEnds = fc.constantFrom("\n", "\r\n", "\r"), marks = fc.constantFrom("", "\ufeff");
  fc.assert(
    fc.property(
      arbitraryMessages,
      styles,
      layouts,
      lineEnds,
      marks,
      (all, style, layout, end, mark) => {
        const messages = all.map((one, index) => ({ ...one, obsolete: index % 4 === 3 }));
        const saved = (options: object) =>
          utf8(
            mark + (header() + stringifyPo({ messages }, options) + "# end").replaceAll("\n", end),
          );
        const once = laidOut(saved(style), layout);
        assertEquals(messagesOf(once), messagesOf(saved(style)));
        assertEquals(layOut(once, "de.po", layout), undefined);
        assertEquals(laidOut(saved({}), layout), once);
      },
    ),
    { seed: 24, numRuns: 200 },
  );
});

const KEPT: Record<string, string> = {
  "other tools' flags": entry("a", "b", "c-format, max-length:9"),
  "fuzzy without a translation": entry("a", "", "fuzzy"),
  "flags that overrule each other": entry("a", "b", "no-c-format, possible-c-format, wrap"),
  "a malformed range": entry("a", "b", "range: 9..1"),
  "a leading ./": "#: ./a.c:1\n" + entry("a", "b"),
  "names with spaces": "#: My App/a.c:1 My App/b.c:2\n" + entry("a", "b"),
  "an early, empty obsolete entry": '#~| msgid "w"\n#~ msgid "x"\n#~ msgstr ""\n\n',
  "the text after a NUL": entry("a", "b\\0c"),
  "an escaped byte": entry("a", "b\\351"),
  "duplicates": entry("a", "b") + entry("a", "c"),
};

for (const [name, lines] of Object.entries(KEPT)) {
  Deno.test(`fmt keeps ${name}`, () => {
    const text = header() + lines + 'msgid  "z"\nmsgstr ""\n"y"\n\n\n# last\n\n';
    assertEquals(formatted(text), header() + lines + entry("z", "y") + "# last\n");
  });
}

Deno.test("fmt keeps a comment behind the last string", () => {
  assertEquals(formatted('msgid "a"\nmsgstr "b" # why\n'), entry("a", "b") + "# why\n");
});

Deno.test("fmt keeps a charset that a byte order mark overrules", () => {
  const start = "\ufeff" + header("ASCII");
  assertEquals(formatted(start + entry("a", "ä")), start + entry("a", "ä").slice(0, -1));
});

Deno.test("fmt keeps the encoding and the line ends of each saved form", () => {
  for (const [name, saved, clean] of SAVED_FORMS) {
    const expected = /^no (?:final|blank)/.test(name) ? clean : saved;
    assertEquals(laidOut(saved), expected, name);
  }
});

Deno.test("formatProject follows msgkit.json, and goes on after a bad file", async () => {
  const long = header() + entry("a", "word ".repeat(12));
  const { files, text } = inMemory({
    ...config({ catalogs: "po/{language}.po", template: "po/app.pot", width: 50 }),
    "po/app.pot": long,
    "po/de.po": 'domain "x"\n' + long,
    "po/fr.po": long,
  });
  const checked = await formatProject(files, { check: true, paths: ["po/fr.po"] });
  assertEquals(places(checked.diagnostics), ["5 not-formatted"]);
  const dry = await formatProject(files, { dryRun: true });
  assertEquals(text("po/fr.po"), long);
  assertEquals(await formatProject(files), dry);
  assertEquals(dry.files.map(({ outcome }) => outcome), ["written", "failed", "written"]);
  assertEquals(places(dry.diagnostics), ["1 unsupported-domain"]);
  assert(text("po/app.pot").split("\n").every(({ length }) => length <= 50));
});

Deno.test("fmt refuses a file that would not read back the same", async () => {
  const broken = header() + "# note\r\r\n" + entry("a", "b");
  const { files, text } = inMemory({ "po/de.po": broken });
  assertEquals(places((await formatProject(files)).diagnostics), ["6 would-lose"]);
  assertEquals(text("po/de.po"), broken);
});
