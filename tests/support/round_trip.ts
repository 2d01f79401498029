import { assert, assertEquals } from "@std/assert";
import { type ExportFormat, exportMessages, importTranslations } from "../../lib/project/mod.ts";
import { createMessage, encodePo, type Message, parsePo, pluralRule } from "../../mod.ts";
import { type Random, seededRandom } from "../../tools/support/random.ts";
import { inMemory } from "./memory_files.ts";
import { config } from "./projects.ts";
import type { Translator } from "./translators.ts";

/** What files, cells and markup each trip over. */
const PIECES = [
  ..."word Wort é 😀 007 1.50 =SUM(A1) +1 @a ' \" \\ , ; & &amp; < <b> </b> ]]> %s {n} _x0041_ ```"
    .split(" "),
  ...[" ", "  ", "\t", "\n", "\x1b", "\u00a0", "\u2028"],
];

function someText(random: Random): string {
  const text = Array.from({ length: 1 + random.below(5) }, () => random.pick(PIECES)).join("");
  return text.replace(/^\n|\n$/g, " ");
}

/** Numbers each msgid by its comment, which the other catalog may repeat. */
function someCatalog(random: Random, language: string): Message[] {
  const { formCount, pluralForms } = pluralRule(language)!, seen = new Set<string>();
  const header =
    `Language: ${language}\nContent-Type: text/plain; charset=UTF-8\nPlural-Forms: ${pluralForms}\n`;
  const entries = Array.from({ length: 12 }, () => {
    const msgid = random.chance(0.2) ? "Open" : someText(random);
    const msgctxt = random.pick([undefined, undefined, "", "menu"]);
    if (!seen.has(`${msgctxt}\0${msgid}`)) seen.add(`${msgctxt}\0${msgid}`);
    else return [];
    const state = random.pick(["missing", "fuzzy", "finished"]);
    const msgidPlural = random.chance(0.3) ? someText(random) : undefined;
    return createMessage({
      msgctxt,
      msgid,
      msgidPlural,
      msgstr: Array.from(
        { length: msgidPlural ? formCount : 1 },
        () => state === "missing" ? "" : someText(random),
      ),
      flags: state === "fuzzy" ? ["fuzzy"] : [],
      previous: state === "fuzzy" ? { msgid: someText(random) } : undefined,
      references: ["a.c:1"],
      comments: random.chance(0.3) ? ["a remark"] : [],
    });
  });
  return [createMessage({ msgid: "", msgstr: [header] }), ...entries.flat()];
}

/** Holds that export, `fill` and import put each translation in its entry, and change nothing else. */
export async function assertRoundTrips(format: ExportFormat, fill: Translator): Promise<void> {
  for (let seed = 1; seed <= 40; seed++) {
    const random = seededRandom(seed), language = random.pick(["de", "pl", "fr", "vi"]);
    const paths = [`app/${language}.po`, `admin/${language}.po`];
    const catalogs = paths.map(() => someCatalog(random, language));
    const before = catalogs.map((messages) => encodePo({ messages }));
    const { files } = inMemory({
      ...Object.fromEntries(paths.map((path, at) => [path, new TextDecoder().decode(before[at])])),
      ...config({ catalogs: "app/{language}.po" }, { catalogs: "admin/{language}.po" }),
    });
    const all = random.chance(0.3), where = `${format}, seed ${seed}`, file = "returned";
    const { batches, diagnostics } = await exportMessages(files, language, { format, all });
    assertEquals(diagnostics, [], where);
    const [{ bytes }] = batches;
    const takeBack = async (bytes: Uint8Array) => {
      await files.writeFile(file, bytes, { durable: false });
      const { diagnostics } = await importTranslations(files, [file], { overwrite: all });
      assertEquals(diagnostics, [], where);
      return paths.map((path) => files.readFile(path));
    };
    assertEquals(await takeBack(bytes), before, where);

    // A file has the strings in the catalogs' order.
    const expected = before.map((one) => parsePo(one).messages), slots: [Message, number][] = [];
    for (const entry of expected.flatMap((messages) => messages.slice(1))) {
      if (!all && entry.msgstr[0] !== "" && entry.flags.length === 0) continue;
      entry.msgstr.forEach((_, form) => slots.push([entry, form]));
    }
    let isSkipped = false;
    const after = await takeBack(fill(bytes, () => {
      const [entry, form] = slots.shift()!;
      if (form === 0) isSkipped = random.chance(0.2);
      if (isSkipped) return undefined;
      Object.assign(entry, { flags: [], previous: undefined });
      return entry.msgstr[form] = someText(random) + "!";
    }));
    assert(slots.length === 0, where);
    const shown = (all: Uint8Array[]) => all.map((one) => new TextDecoder().decode(one));
    assertEquals(shown(after), shown(expected.map((messages) => encodePo({ messages }))), where);
  }
}
