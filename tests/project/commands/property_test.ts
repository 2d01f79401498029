// What must hold for `extract` and `update` on any project, with any configuration.

import { assert, assertEquals } from "@std/assert";
import { isCompiled, isLive, messageKey } from "../../../lib/catalog/message.ts";
import { extractProject, updateProject } from "../../../lib/project/mod.ts";
import { createMessage, type Message, parsePo, stringifyPo } from "../../../mod.ts";
import { type Random, seededRandom } from "../../../tools/support/random.ts";
import { inMemory } from "../../support/memory_files.ts";

const WORDS = "open close save the a file folder page Shelf now all %d %s é".split(" ");
const SOURCES = ["src/a.c", "src/b.py", "src/c.js", "src/d.erb"];
const CATALOGS = ["po/de.po", "po/en.po", "po/fr.po"];

interface Use {
  text: string;
  file: string;
  isPlural: boolean;
  note: string | undefined;
}

const shuffled = <T>(random: Random, items: T[]) =>
  items.map((item) => [random.below(1000), item] as const).sort(([a], [b]) => a - b).map((
    [, item],
  ) => item);

function randomUse(random: Random): Use {
  const text = Array.from({ length: 3 + random.below(14) }, () => random.pick(WORDS)).join(" ");
  const note = random.chance(0.2) ? "TRANSLATORS: " + random.pick(WORDS.slice(0, 5)) : undefined;
  return { text, file: random.pick(SOURCES), isPlural: random.chance(0.15), note };
}

function sourcesOf(uses: Use[], blankLines: number): Record<string, string> {
  const code = ({ text, file, isPlural, note }: Use) =>
    (note ? `${file.endsWith(".py") ? "#" : "//"} ${note}\n` : "") +
    (isPlural ? `ngettext("${text}", "${text}s", n);\n` : `_("${text}");\n`);
  return Object.fromEntries(
    SOURCES.map((file) => [
      file,
      "\n".repeat(blankLines) + uses.filter((one) => one.file === file).map(code).join(""),
    ]),
  );
}

/** The catalog of a translator whose tool has habits of its own. */
function translated(random: Random, template: Message[], language: string): string {
  const entries = template.filter(isLive).filter(() => random.chance(0.97)).map((message) => ({
    ...message,
    msgstr: message.msgstr.map(() => random.chance(0.85) ? `${language} ${message.msgid}` : ""),
    flags: random.chance(0.1)
      ? ["fuzzy", ...message.flags]
      : random.chance(0.02)
      ? []
      : message.flags,
    obsolete: random.chance(0.02),
  }));
  const ordered = random.pick([
    entries,
    shuffled(random, entries),
    entries.toSorted((a, b) => a.msgid < b.msgid ? -1 : 1),
  ]);
  const top = createMessage({
    msgid: "",
    msgstr: ["Content-Type: text/plain; charset=UTF-8\nPlural-Forms: nplurals=2; plural=n != 1;\n"],
  });
  const references = random.pick(["full", "full", "file", "never"] as const);
  return stringifyPo({ messages: [top, ...ordered] }, { references, wrap: random.chance(0.7) });
}

function randomSet(random: Random) {
  const maybe = <T>(...values: T[]) => random.pick([undefined, ...values]);
  return {
    catalogs: "po/{language}.po",
    sources: { include: ["src"] },
    ...random.pick([
      { template: "po/app.pot" },
      { template: "po/app.pot" },
      { template: "po/en.po" },
      { sourceLanguage: "en" },
      {},
    ]),
    order: maybe("keep", "keep"),
    lineNumbers: maybe("keep", "keep"),
    style: maybe("keep", "keep"),
    guess: maybe("words"),
    references: maybe(undefined, "file", "never"),
    fuzzyAsComments: maybe(undefined, true),
  };
}

async function randomProject(random: Random) {
  const uses = [
    ...new Map(Array.from({ length: 12 }, () => randomUse(random)).map((one) => [one.text, one]))
      .values(),
  ];
  const first = inMemory({ ...sourcesOf(uses, 0), "po/LINGUAS": "" });
  await extractProject(first.files, { sources: ["src"] });
  const template = first.text("po/app.pot"),
    set = randomSet(random),
    changeRate = random.pick([0, 0, 0.3]);
  const edited = uses.flatMap((use) =>
    !random.chance(changeRate) ? [use] : random.pick([
      [],
      [{ ...use, text: use.text + " again" }],
      [{ ...use, file: random.pick(SOURCES) }],
      [{ ...use, isPlural: !use.isPlural }],
      [{ ...use, note: "TRANSLATORS: new" }],
      [use, randomUse(random)],
    ])
  );
  const texts = {
    ...sourcesOf(changeRate > 0 ? shuffled(random, edited) : edited, random.below(3)),
    ...Object.fromEntries(
      CATALOGS.map((path) => [path, translated(random, parsePo(template).messages, path)]),
    ),
    ...random.chance(0.8) && { "po/app.pot": template },
    ...random.chance(0.2) && { "po/LINGUAS": "de en fr ja" },
    ...random.chance(0.85) && { "msgkit.json": JSON.stringify({ version: 1, sets: [set] }) },
  };
  return { texts, keeps: "msgkit.json" in texts ? set : {} };
}

/** Runs a command, and gives its result with the files that it wrote. */
async function watched(files, run, options = {}) {
  const written = [],
    writeFile = (path, ...rest) => (written.push(path), files.writeFile(path, ...rest));
  return { ...await run({ ...files, writeFile }, { date: new Date(0), ...options }), written };
}

/** All that a message says, but for its line numbers. This is written apart from lib/changes. */
const contentOf = (
  { msgidPlural, msgstr, flags, comments, extractedComments, references }: Message,
) =>
  JSON.stringify([
    msgidPlural,
    msgstr,
    flags.toSorted(),
    comments,
    extractedComments,
    [...new Set(references.map((one) => one.split(":")[0]))].sort(),
  ]);

function liveIn(files, path: string): Map<string, Message> {
  const messages = files.status(path) ? parsePo(files.readFile(path)).messages.filter(isLive) : [];
  return new Map(messages.map((message) => [messageKey(message), message]));
}

Deno.test("on random projects, checks and dry runs tell the truth, and a second run writes nothing", async () => {
  const seen = { passed: 0, failed: 0, losses: 0 };
  for (let seed = 1; seed <= 120; seed++) {
    const { texts, keeps } = await randomProject(seededRandom(seed)), { files } = inMemory(texts);
    for (const run of [extractProject, updateProject]) {
      const where = `seed ${seed}, ${run.name}`, paths = [...CATALOGS, "po/ja.po", "po/app.pot"];
      const before = new Map(paths.map((path) => [path, liveIn(files, path)]));
      const check = await watched(files, run, { check: true }),
        dry = await watched(files, run, { dryRun: true });
      assertEquals([check.written, dry.written], [[], []], where);
      const real = await watched(files, run),
        passed = !check.diagnostics.some(({ severity }) => severity === "error");
      assertEquals(real.diagnostics.filter(({ severity }) => severity === "error"), [], where);
      assertEquals(dry.diagnostics, real.diagnostics, where);
      seen[passed ? "passed" : "failed"]++;

      const told = [...dry.templates ?? [], ...dry.catalogs].filter(({ outcome }) =>
        outcome === "written"
      );
      assertEquals(told.map(({ file }) => file), real.written, where);
      assertEquals(dry.catalogs.map(({ changes: _, ...rest }) => rest), real.catalogs, where);
      for (const path of paths) {
        const old = before.get(path)!,
          now = liveIn(files, path),
          isMadeNow = old.size === 0 && path.endsWith(".pot");
        const differing = [...new Set([...old.keys(), ...now.keys()])]
          .filter((key) =>
            !old.has(key) || !now.has(key) || contentOf(old.get(key)!) !== contentOf(now.get(key)!)
          );
        const listed = told.find(({ file }) => file === path)?.changes.map(({ msgid }) => msgid) ??
          [];
        assertEquals(listed.sort(), differing.sort(), `${where}, ${path}`);
        if (passed && !isMadeNow) {
          assertEquals(differing, [], where);
          if (keeps.lineNumbers) assert(!real.written.includes(path), where);
        }
        const stayed = (from: Map<string, Message>) =>
          [...from.keys()].filter((key) => old.has(key) && now.has(key));
        if (keeps.order) assertEquals(stayed(now), stayed(old), where);

        const lost = [...old].filter(([key, one]) =>
          isCompiled(one) && !(now.has(key) && isCompiled(now.get(key)!))
        );
        const { obsolete = 0, madeFuzzy = {} } = real.catalogs.find(({ file }) => file === path) ??
          {};
        const fuzzyCount = Object.values(madeFuzzy).reduce((sum, count) => sum + count, 0);
        const unfinished = [...old].filter(([key, one]) => !isCompiled(one) && !now.has(key));
        assert(
          obsolete + fuzzyCount >= lost.length &&
            obsolete + fuzzyCount <= lost.length + unfinished.length,
          where,
        );
        assert(
          fuzzyCount === 0 || real.diagnostics.some(({ code }) => code === "made-fuzzy"),
          where,
        );
        seen.losses += lost.length;
      }
    }
    for (const run of [extractProject, updateProject]) {
      const again = await watched(files, run), check = await watched(files, run, { check: true });
      assertEquals(
        [
          again.written,
          // No run mends the page that has no reader.
          check.diagnostics.filter(({ severity, code }) =>
            severity === "error" && code !== "source-unread"
          ),
        ],
        [[], []],
        `seed ${seed}`,
      );
    }
  }
  assert(seen.passed > 30 && seen.failed > 100 && seen.losses > 50, JSON.stringify(seen));
});
