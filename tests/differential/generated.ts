// Seeded catalogs that crowd the rare features together, as no real file does.

import type { Case } from "./compare.ts";
import { COMPILE_OPTIONS, LAYOUTS, MERGE_OPTIONS, PROGRESS, STATISTICS } from "./corpus.ts";
import { type Random, seededRandom } from "../../tools/support/random.ts";

const WORDS = [
  "open",
  "file",
  "files",
  "the",
  "save",
  "Open",
  "&menu",
  "%s",
  "%d",
  "%<PRIu64>",
  "{0}",
  "%",
];
const FOREIGN = ["größe", "été", "%Id", "%<PRIxPTR>", "\\t", '\\"', "\\\\", "\\101"];
const FLAGS = [
  "fuzzy",
  "fuzzy",
  "c-format",
  "c-format",
  "no-c-format",
  "possible-c-format",
  "objc-format",
  "python-format",
  "python-brace-format",
  "no-wrap",
  "range: 1..5",
  "range: 2..30",
  "other",
];
const COMMENTS = [
  "# note",
  "#",
  "#x",
  "#. hint",
  "#.",
  "#: a.c:1",
  "#: b.c:20 a.c:3 a.c:1",
  "#: ./c.c",
  "#:d.c : 07",
  "# File: e.c, line:9",
];
const FIELDS = [
  "Project-Id-Version: demo 1",
  "POT-Creation-Date: 2020-01-01",
  "POT-Creation-Date: 2021-02-02",
  "Report-Msgid-Bugs-To: bugs@example.org",
  "Language-Team: German <de@example.org>",
  "language-team: French",
  "Language: fr",
  "MIME-Version: 1.0",
  "X-Tool: any",
];
const RULES = [
  "nplurals=2; plural=n != 1;",
  "nplurals=1; plural=0;",
  "nplurals=3; plural=n==1 ? 0 : n%10>4 ? 1 : 2;",
  "nplurals=INTEGER; plural=EXPRESSION;",
  "nplurals=3;",
];

export interface CatalogShape {
  isTemplate?: boolean;
  charset?: string;
  /** No contexts, plurals or domains, so that .properties and .strings can hold it. */
  isFlat?: boolean;
}

export function generateCatalog(random: Random, shape: CatalogShape = {}): Uint8Array {
  const { isTemplate = false, isFlat = false } = shape;
  const charset = shape.charset ??
    random.pick(isTemplate ? ["UTF-8", "CHARSET"] : ["UTF-8", "utf-8", "ISO-8859-1"]);
  const several = (items: string[], most: number) =>
    Array.from({ length: random.below(most + 1) }, () => random.pick(items));
  const phrase = (words: string[]) => [random.pick(words), ...several(words, 2)].join(" ");

  const domain = (): string => {
    const hasHeader = random.chance(0.9);
    const foreign = hasHeader && charset !== "CHARSET" ? FOREIGN : FOREIGN.slice(2);
    const translation = () =>
      random.chance(isTemplate ? 0.9 : 0.2) ? "" : phrase([...WORDS, ...foreign]);
    const fields = [...several(FIELDS, 5), `Content-Type: text/plain; charset=${charset}`];
    if (random.chance(0.8)) fields.push("Plural-Forms: " + random.pick(RULES));
    const header = `${random.pick(["", "# title\n", "#, fuzzy\n"])}msgid ""\nmsgstr "${
      fields.join("\\n")
    }\\n"\n`;
    const entries = new Map<string, string>();
    for (let left = random.below(40); left > 0; left--) {
      const context = !isFlat && random.chance(0.15)
        ? [`msgctxt "${random.pick(["", "menu"])}"`]
        : [];
      const key = [...context, `msgid "${phrase(WORDS)}${random.chance(0.02) ? "\\n" : ""}"`];
      const forms = Array.from(
        { length: random.pick([1, 2, 2, 2, 3]) },
        (_, i) => `msgstr[${i}] "${translation()}"`,
      );
      const rest = !isFlat && random.chance(0.25)
        ? [`msgid_plural "${random.pick(["files", "%d files"])}"`, ...forms]
        : [`msgstr "${translation()}"`];
      const mark = random.chance(0.1) ? "#~" : "";
      const flags = several(FLAGS, 2);
      const lines = [
        ...several(COMMENTS, 2),
        ...flags.length > 0 ? ["#, " + flags.join(", ")] : [],
        ...random.chance(0.15) ? [`${mark || "#"}| msgid "${phrase(WORDS)}"`] : [],
        ...[...key, ...rest].map((line) => `${mark} ${line}`.trimStart()),
      ];
      entries.set(key.join(), lines.join("\n") + "\n");
    }
    return [...hasHeader ? [header] : [], ...entries.values()].join("\n");
  };

  const names = isFlat || random.chance(0.85) ? [] : [random.pick(["one", "two"])];
  const text = domain() + names.map((name) => `\ndomain "${name}"\n${domain()}`).join("");
  return charset === "ISO-8859-1"
    ? Uint8Array.from(text, (char) => char.charCodeAt(0))
    : new TextEncoder().encode(text);
}

export function* generatedCases(count: number, firstSeed: number): Generator<Case> {
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const random = seededRandom(seed), label = `seed ${seed}:`;
    const maybe = (sets: string[][]) => random.chance(0.7) ? random.pick(sets) : [];
    const layout = maybe(LAYOUTS);
    const isFlat = /-p|stringtable/.test(layout.join());
    const files = {
      "old.po": generateCatalog(random, { isFlat }),
      "more.po": generateCatalog(random, { isFlat: true }),
      "new.pot": generateCatalog(random, { isFlat, isTemplate: true }),
    };
    const merging = [
      ...maybe(MERGE_OPTIONS),
      ...maybe([["-C", "more.po"], ["--previous"], ["-U"]]),
    ];
    // GNU lets a comment that it does not print stand in for a separator.
    if (layout.includes("--strict") && merging[0] === "--for-msgfmt") merging.shift();
    const stderr = isFlat ? undefined : PROGRESS;
    yield { argv: ["msgmerge", "old.po", "new.pot", ...merging, ...layout], files, label, stderr };
    const language = maybe([["--lang=en"], []]);
    yield { argv: ["msgen", random.pick(["old", "new"]), ...language, ...layout], files, label };
    const compiling = [
      ...maybe(COMPILE_OPTIONS),
      ...maybe([["-c"], ["-o", "out"], ["--statistics"]]),
    ];
    yield { argv: ["msgfmt", "old.po", ...compiling], files, label, stderr: STATISTICS };
  }
}
