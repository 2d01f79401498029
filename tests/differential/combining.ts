// Cases for msgcat, msguniq, msgattrib, msgconv and msgcmp.

import { findCatalogs } from "../../tools/support/files.ts";
import { type Random, seededRandom } from "../../tools/support/random.ts";
import { entry, header, latin1 } from "../support/catalogs.ts";
import type { Case } from "./compare.ts";
import { LAYOUTS } from "./corpus.ts";
import { generateCatalog } from "./generated.ts";

const words = (lines: string[]) => lines.map((line) => line.split(" "));

const CAT_OPTIONS = words(["--use-first", "-u", "->1", "->1 -<3 --use-first", "--lang=pt_BR"]);
const UNIQ_OPTIONS = words(["--use-first", "-d", "-u", "-u -d --use-first"]);
const TARGETS = words(["-t utf-8", "-t ISO-8859-1", "-t GB18030", "-t CP1252", "-t EUC-JP"]);
const SELECTIONS = words([
  "--translated",
  "--untranslated",
  "--no-fuzzy",
  "--only-fuzzy",
  "--no-obsolete",
  "--only-obsolete",
  "--fuzzy",
  "--obsolete",
  "--translated --no-fuzzy --no-obsolete",
]);
const CHANGES = words([
  "--set-fuzzy",
  "--set-fuzzy --previous",
  "--clear-fuzzy",
  "--clear-fuzzy --empty",
  "--set-obsolete",
  "--clear-obsolete",
  "--clear-previous",
]);
const COMPARE_OPTIONS = words([
  "--use-fuzzy --use-untranslated",
  "--use-fuzzy",
  "--use-untranslated -N",
  "-m --use-fuzzy --use-untranslated",
]);

/** Fixed command lines, and then `count` rounds of seeded catalogs. Needs no outside files. */
export function* combiningCases(count = 20, firstSeed = 1): Generator<Case> {
  yield* fixedCases();
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    for (const test of seededCases(seededRandom(seed))) yield { ...test, label: `seed ${seed}:` };
  }
}

function* seededCases(random: Random): Generator<Case> {
  const maybe = (sets: string[][]) => random.chance(0.6) ? random.pick(sets) : [];
  const layout = maybe(LAYOUTS), isFlat = /-p|stringtable/.test(layout.join());
  const charset = random.pick(["UTF-8", "ISO-8859-1"]);
  const first = generateCatalog(random, { isFlat, charset });
  const files = {
    "a.po": first,
    "b.po": generateCatalog(random, { isFlat }),
    "sub/c.pot": generateCatalog(random, { isFlat, isTemplate: true }),
    "repeats.po": withRepeats(random, first),
  };
  const inputs = random.pick(words(["a.po b.po", "b a sub/c.pot", "sub/c a.po", "a.po ./a.po b"]));
  const scope = maybe(words(["--only-file=b.po", "--ignore-file=sub/c"]));
  const lines = [
    ["msgcat", ...inputs, ...maybe(CAT_OPTIONS), ...maybe(TARGETS), ...layout],
    ["msguniq", "repeats.po", ...maybe(UNIQ_OPTIONS), ...maybe(TARGETS), ...layout],
    ["msgattrib", "a.po", ...maybe(SELECTIONS), ...maybe(CHANGES), ...scope, ...layout],
    ["msgconv", random.pick(["a", "b", "sub/c"]), ...maybe(TARGETS), ...layout],
    ["msgcmp", "a.po", random.pick(["a", "a", "b", "sub/c"]), ...maybe(COMPARE_OPTIONS)],
  ];
  for (const argv of lines) yield { argv, files };
}

/** The catalog, and then some of its last domain's messages again with other comments and translations. */
function withRepeats(random: Random, catalog: Uint8Array): Uint8Array {
  const text = Array.from(catalog, (byte) => String.fromCharCode(byte)).join("");
  const entries = text.split("\ndomain ").at(-1)!.split("\n\n").filter((one) =>
    !/^(?:msgid ""$|")/m.test(one)
  );
  const notes = [
    "",
    "",
    "# again\n",
    "#. again\n",
    "#: z.c:9 a.c:1\n",
    "#, fuzzy\n",
    "#, no-wrap\n",
    "#, wrap\n",
    "#, c-format\n",
    "#, no-c-format\n",
    "#, impossible-c-format\n",
    "#, range: 0..9\n",
  ];
  const repeats = entries.concat(entries).filter(() => random.chance(0.4)).map((one) => {
    const source = random.chance(0.5) ? one : one.replace(/^#[^~].*\n|^#\n/gm, "");
    const translation = random.pick(["$&", "$&", '$1""', '$1"other\\n"', '$1"other"']);
    return random.pick(notes) + source.replace(/(msgstr\S* )".*"/, translation);
  });
  return latin1([text, ...repeats].join("\n\n") + "\n");
}

const FIXED_FILES = {
  "utf8.po": header("utf-8", "Project-Id-Version:  one 1 \\n") + entry("a", "é") + entry("b", "x"),
  "latin1.po": latin1(header("iso-8859-1") + entry("a", "è") + entry("c", "x")),
  "größe.po": latin1(header("iso-8859-1") + entry("a", "ê")),
  "koi8.po": latin1(header("KOI8-R") + entry("d", "é")),
  "ascii.po": header("US-ASCII") + entry("a", "y"),
  "sjis.po": header("SHIFT_JIS") + entry("e", "x~"),
  "key.po": latin1(header("ISO-8859-1") + entry("é", "x")),
  "key8.po": header() + entry("é", "x"),
  "odd.po": header("odd") + entry("a", "x"),
  "bare.po": entry("a", "x") + entry("f"),
  "new.pot": header("CHARSET") + entry("a") + entry("g"),
  "space.po": header("utf-8") + "#: \u2068a b.c\u2069:1\n" + entry("h", "x"),
  "headers.po": header() + entry("a", "x") + header(),
  "contexts.po": header() + `msgctxt "c"\n${entry("", "x")}`.repeat(2),
  "hidden.po": header() + entry("a", "x") + '#~ msgid ""\n#~ msgstr "x"\n',
  "old.po": '#~ msgid ""\n#~ msgstr "Project-Id-Version: old\\n"\n\n' + entry("a", "z"),
  "domains.po": entry("a", "x") + 'domain "d"\n' + entry("b") + 'domain "e"\n' + entry("c", "x"),
  "plural.po": 'msgid "a"\nmsgid_plural "as"\nmsgstr[0] ""\nmsgstr[1] "x"\n',
  "names.po": latin1(header("ISO-8859-1") + "#: é.c:1\n" + entry("a", "è")),
  "names.pot": "#: é.c:1\n" + entry("a") + "#: é.c:2\n" + entry("n"),
  "blank.po": entry("") + entry("a", "x"),
  "shapes.po": 'msgid "a"\nmsgid_plural "p"\nmsgstr[0] "x"\nmsgstr[1] "y"\n',
  "accent.po": latin1(
    header("ISO-8859-1") + '#, fuzzy\nmsgid "a"\nmsgid_plural "é"\nmsgstr[0] "x"\n',
  ),
  "one.properties": "a=1\nb=2\n",
  "two.properties": "a=3\n",
  "one.strings": '"a" = "1";\n',
  "list": "# inputs\n\nlatin1.po \t\r\nascii.po\nlatin1.po",
};

const FIXED_LINES = `
msgcat
msgcat absent.po
msgcat - utf8
msgcat utf8 latin1
msgcat utf8 latin1 -o utf8.po
msgcat latin1 größe
msgcat latin1 koi8
msgcat latin1 koi8 ->1 --use-first --force-po
msgcat ascii latin1
msgcat new latin1 --use-first
msgcat new ascii bare
msgcat sjis ascii
msgcat sjis bare
msgcat key utf8
msgcat key key8
msgcat key ascii
msgcat key -p
msgcat odd
msgcat space
msgcat space latin1
msgcat space -t ISO-8859-1
msgcat old ascii
msgcat ascii old --use-first
msgcat old bare
msgcat old ->1 --force-po
msgcat plural bare
msgcat bare plural --use-first
msgcat domains bare ->1
msgcat names.po utf8
msgcat names.po names.pot
msgcat names.pot
msgcat names.pot -t ISO-8859-1
msgcat names.pot utf8 names.po -F
msgconv names.pot
msgconv names.po -t UTF-8
msgcat blank ascii
msgcat blank bare
msgcmp blank ascii
msgcat bare shapes
msgcat bare shapes -p
msgcat new shapes
msgcat new shapes --stringtable-output
msgcat accent shapes ascii
msgcat accent shapes utf8
msgcat accent shapes -t UTF-8
msgcat -f list utf8 ascii.po
msgcat -f absent -f list
msgcat utf8 -t latin1
msgcat utf8 -t ascii
msgcat utf8 -t odd -p
msgcat utf8 -<1
msgcat utf8 ->2 -<2
msgcat utf8 ascii -u -<3x ->x
msgcat utf8 ascii ->-1 --lang=de
msgcat -P one.properties two.properties
msgcat -P one.properties latin1.po -p
msgcat --stringtable-input one.strings
msguniq
msguniq utf8 latin1
msguniq headers
msguniq contexts
msguniq hidden
msguniq space
msguniq key -p
msguniq --to-code=utf-8 new.pot
msguniq latin1 -p -t ascii
msgattrib
msgattrib utf8 latin1
msgattrib --no-obsolete -o utf8.po utf8.po
msgattrib odd --set-fuzzy
msgattrib old --no-obsolete
msgattrib old --untranslated --clear-obsolete
msgattrib old --set-fuzzy --previous
msgattrib domains --translated
msgattrib domains --translated --clear-obsolete
msgattrib domains --only-fuzzy
msgattrib domains --only-fuzzy --force-po
msgattrib key --set-fuzzy --only-file=key8
msgattrib utf8 --set-obsolete --only-file=utf8 --ignore-file=bare
msgattrib utf8 --only-file=absent
msgconv -t UTF-8
msgconv ascii
msgconv utf8
msgconv new
msgconv odd -t UTF-8
msgconv key -t UTF-8
msgconv sjis -t UTF-8
msgconv utf8 -t utf8
msgconv space -t GB18030
msgconv space -t ISO-8859-1
msgconv latin1 -t odd --stringtable-output
msgcmp utf8
msgcmp utf8 ascii
msgcmp bare ascii
msgcmp key key8
msgcmp key8 key
msgcmp odd ascii
msgcmp odd utf8
msgcmp ascii odd
msgcmp plural plural
msgcmp -m /dev/null utf8
msgcmp -m domains bare --use-untranslated
msgcmp -P one.properties two.properties
msgcmp -P two.properties one.properties
`;

function* fixedCases(): Generator<Case> {
  const files = FIXED_FILES, stdin = files["latin1.po"];
  for (const argv of words(FIXED_LINES.trim().split("\n"))) yield { argv, files, stdin };
  for (const name of ["LC_ALL", "LC_CTYPE", "LANG"]) {
    const env = { LC_ALL: "", LC_CTYPE: "", LANG: "C", [name]: "C.UTF-8" };
    yield { argv: ["msgconv", "latin1"], files, env };
  }
}

/** With `full`, every catalog meets every option. Otherwise the commands and options take turns. */
export function* combiningCorpusCases(folder: string, full: boolean): Generator<Case> {
  const catalogs = findCatalogs(folder);
  for (const [index, { catalog, template = catalog }] of catalogs.entries()) {
    const next = catalogs[(index + 1) % catalogs.length].catalog;
    const commands: [string[], string[][]][] = [
      [["msgcat", catalog, next], [[], ...CAT_OPTIONS, TARGETS[0]]],
      [["msgcat", catalog, template], [[], ...LAYOUTS]],
      [["msguniq", catalog], [[], ...UNIQ_OPTIONS, TARGETS[0]]],
      [["msgattrib", catalog], [...SELECTIONS, ...CHANGES]],
      [["msgconv", catalog], TARGETS],
      [["msgcmp", "-N", catalog, template], [[], ...COMPARE_OPTIONS]],
    ];
    for (const [place, [start, sets]] of commands.entries()) {
      if (!full && (index + place) % 3 !== 0) continue;
      const turn = Math.floor(index / 3) % sets.length;
      for (const options of full ? sets : [sets[turn]]) yield { argv: [...start, ...options] };
    }
  }
}
