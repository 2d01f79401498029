import { assert, assertEquals } from "@std/assert";
import { createMessage, encodePo, type Message, parsePo } from "../../mod.ts";
import { type Random, seededRandom } from "../../tools/support/random.ts";
import { Workspace } from "../support/workspace.ts";

const WORDS = 'open save the a file folder page shelf 50% it\'s now all of "this" & é <b>'.split(
  " ",
);
const quoted = (text: string) => JSON.stringify(text);
const xml = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** Ways to hold a message: some that msgkit extracts, and some that it cannot. */
const HOLDERS: [file: string, write: (text: string) => string][] = [
  ["a.c", (text) => `puts(_(${quoted(text)}));`],
  ["a.c", (text) => `puts(my_tr(${quoted(text.slice(0, 3))}\n  ${quoted(text.slice(3))}));`],
  ["b.py", (text) => `gettext_lazy(${quoted(text)})`],
  ["b.py", (text) => `translate(${quoted(text)})`],
  ["c.ts", (text) => `this.t.gettext(${quoted(text)});`],
  ["d.erb", (text) => `<%= _(${quoted(text)}) %>`],
  ["e.page", (text) => `<p translatable="yes">${xml(text)}</p>`],
];

interface Use {
  text: string;
  holder: number;
}

function sentence(random: Random): string {
  return Array.from({ length: 2 + random.below(4) }, () => random.pick(WORDS)).join(" ") +
    random.pick(["", ".", ":", "!"]);
}

function writeSources(folder: Workspace, uses: Use[]): void {
  for (const [file] of HOLDERS) {
    const own = uses.filter(({ holder }) => HOLDERS[holder][0] === file);
    folder.write(
      "src/" + file,
      own.map(({ text, holder }) => HOLDERS[holder][1](text) + "\n").join(""),
    );
  }
}

function translate(
  random: Random,
  { text, holder }: Use,
  id: number,
  hasReferences: boolean,
): Message {
  const isPlural = random.chance(0.2);
  return createMessage({
    msgid: text,
    msgidPlural: isPlural ? `plural ${id}` : undefined,
    msgstr: (isPlural ? ["e", "v"] : ["e"]).map((form) =>
      random.chance(0.8) ? `«${form}${id}»` : ""
    ),
    comments: random.chance(0.3) ? [`«note${id}»`] : [],
    references: hasReferences ? [`src/${HOLDERS[holder][0]}:1`] : [],
  });
}

Deno.test("over random edits to the sources, extract and update lose no translator's work", async () => {
  let stayed = 0, left = 0;
  for (let seed = 1; seed <= 8; seed++) {
    const random = seededRandom(seed), charset = random.pick(["UTF-8", "ISO-8859-1"]);
    const use = (text: string): Use => ({ text, holder: random.below(HOLDERS.length) });
    const before = [...new Set(Array.from({ length: 60 }, () => sentence(random)))].map(use);
    const after = before.flatMap((old) =>
      random.pick([[old], [old], [use(old.text)], [{ ...old, text: old.text + " again" }], []])
    );
    const messages = before.map((one, id) => translate(random, one, id, seed % 4 > 0));
    const top = createMessage({
      msgid: "",
      msgstr: [`Content-Type: text/plain; charset=${charset}\n`],
    });
    using folder = new Workspace({ "po/de.po": encodePo({ messages: [top, ...messages] }) });
    writeSources(folder, after);
    await folder.output("msgkit extract po src");
    await folder.output("msgkit update");

    const result = parsePo(folder.bytes("po/de.po")).messages, all = JSON.stringify(result);
    for (const old of messages) {
      for (const work of old.msgstr.concat(old.comments)) {
        assert(all.includes(work), `${seed}: ${work}`);
      }
      const live = result.find(({ msgid, obsolete }) => msgid === old.msgid && !obsolete);
      if (after.some(({ text }) => text === old.msgid)) {
        assertEquals(live?.msgstr[0], old.msgstr[0], `${seed}: ${old.msgid}`);
        stayed++;
      } else if (!live) left++;
    }
  }
  assert(stayed > 200 && left > 150, `${stayed} stayed, ${left} left`);
});
