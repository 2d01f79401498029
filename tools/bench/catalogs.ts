// The benchmark's inputs: picked from a folder, generated, or scaled from one of those.

import { basename, dirname, join, relative } from "@std/path";
import { isHeader } from "../../lib/catalog/message.ts";
import { createMessage, encodePo, type Message, parsePo } from "../../mod.ts";
import { findCatalogs } from "../support/files.ts";
import { type Random, seededRandom } from "../support/random.ts";

export interface Pair {
  name: string;
  catalog: string;
  template: string;
}

/** For each template with catalogs beside it: one of the preferred languages, or else the first. */
export function pickPairs(folder: string, languages: string[]): Pair[] {
  const pairs = findCatalogs(folder).flatMap(({ catalog, template }) =>
    template && template !== catalog && dirname(template) === dirname(catalog)
      ? [{ name: relative(folder, catalog).replace(/\.po$/, ""), catalog, template }]
      : []
  );
  return [...Map.groupBy(pairs, ({ template }) => template).values()].map((group) =>
    group.find(({ catalog }) => languages.includes(basename(catalog, ".po"))) ?? group[0]
  );
}

function writePair(folder: string, name: string, catalog: Message[], template: Message[]): Pair {
  const stem = join(folder, name.replace(/\W+/g, "_"));
  Deno.writeFileSync(stem + ".po", encodePo({ messages: catalog }));
  Deno.writeFileSync(stem + ".pot", encodePo({ messages: template }));
  return { name, catalog: stem + ".po", template: stem + ".pot" };
}

/** The pair with each file's entries changed by `resize`; headers stay. */
function resized(
  pair: Pair,
  folder: string,
  name: string,
  resize: (entries: Message[]) => Message[],
): Pair {
  const [catalog, template] = [pair.catalog, pair.template].map((path) => {
    const { messages } = parsePo(Deno.readFileSync(path));
    return messages.filter(isHeader).concat(resize(messages.filter((one) => !isHeader(one))));
  });
  return writePair(folder, name, catalog, template);
}

/** Repeats the entries, each copy in a context of its own. */
export function multiplied(pair: Pair, times: number, folder: string): Pair {
  return resized(
    pair,
    folder,
    `${pair.name} × ${times}`,
    (entries) =>
      Array.from(
        { length: times },
        (_, copy) =>
          entries.map((one) =>
            copy === 0 ? one : { ...one, msgctxt: `${copy}${one.msgctxt ?? ""}` }
          ),
      )
        .flat(),
  );
}

export function shortened(pair: Pair, count: number, folder: string): Pair {
  return resized(pair, folder, `${count} entries`, (entries) => entries.slice(0, count));
}

export const HEADER =
  "Project-Id-Version: bench\nPO-Revision-Date: 2026-01-01\nLast-Translator: none\n" +
  "Language-Team: none\nLanguage: de\nMIME-Version: 1.0\nContent-Type: text/plain; charset=UTF-8\n" +
  "Content-Transfer-Encoding: 8bit\nPlural-Forms: nplurals=2; plural=n != 1;\n";

/** Makes sentences whose letters and words are as unevenly used as a real language's. */
function sentenceMaker(random: Random, letters: string): () => string {
  const early = (limit: number) => random.below(1 + random.below(1 + random.below(limit)));
  const word = () =>
    Array.from(
      { length: 2 + random.below(8) },
      () => letters[early(letters.length + 8) % letters.length],
    ).join("");
  const words = Array.from({ length: 4000 }, word);
  return () => Array.from({ length: 2 + early(40) }, () => words[early(words.length)]).join(" ");
}

/** A translated catalog, and a template in which a tenth of the messages have a word changed. */
export function generated(count: number, folder: string): Pair {
  const random = seededRandom(1);
  const source = sentenceMaker(random, "etaoinsrhldcumfpgwybvkxjqz");
  const translation = sentenceMaker(random, "enisratdhulcgmobwfkzpvüäößj");
  const taken = new Set<string>();
  const unique = (make: () => string): string => {
    let text = make();
    while (taken.has(text)) text = make();
    taken.add(text);
    return text;
  };
  const header = createMessage({ msgid: "", msgstr: [HEADER] });
  const catalog = Array.from({ length: count }, (_, index) => {
    const ending = index % 3 === 0 ? " '%s'" : "";
    return createMessage({
      msgid: unique(() => source() + ending),
      msgstr: [translation() + ending],
      flags: ending ? ["c-format"] : [],
      references: [`src/file${index >> 5}.c:${1 + random.below(2000)}`],
    });
  });
  const edited = (msgid: string) =>
    unique(() => msgid.replace(/ \w+/, " " + source().split(" ")[0]));
  const template = catalog.map((one, index) => ({
    ...one,
    msgid: index % 10 === 0 ? edited(one.msgid) : one.msgid,
    msgstr: [""],
  }));
  return writePair(folder, `${count} generated`, [header, ...catalog], [header, ...template]);
}
