// xgettext on command lines, on generated sources, and on a folder of real ones.

import { relative } from "@std/path";
import { filesUnder } from "../../tools/support/files.ts";
import { seededRandom } from "../../tools/support/random.ts";
import type { Case } from "./compare.ts";
import { generateSource, SOURCE_KEYWORDS } from "./xgettext_sources.ts";

/**
 * The two runs get their files at different times, so the date comes from one that both share: the
 * inputs count as generated. The zone has minutes, which shows that both write local time.
 */
function xgettext(args: string[], files: NonNullable<Case["files"]>, label = ""): Case {
  const generated = Object.keys(files).map((name) => `--generated=${name}`);
  const dating = ["--no-git", `--reference=${Deno.execPath()}`, ...generated];
  return { argv: ["xgettext", ...dating, ...args], files, label, env: { TZ: "Asia/Kolkata" } };
}

const header = (charset: string) =>
  `# Old\nmsgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n"\n\n`;

const FILES = {
  "a.c": '/* TR: one */\nprintf(gettext("b %d"));\nngettext("file", "%d files", n);\n_("a");\n',
  "b.cc": 'gettext("Wait ..."); pgettext("menu", "{} open"); gettext("b %d");\n',
  "empty.c": 'gettext("");\n',
  "utf8.c": '// été\ngettext("größe");\n',
  "latin1.c": Uint8Array.from('gettext("\xe9 \\351");', (char) => char.charCodeAt(0)),
  "with space.c": 'gettext("a");\n',
  "clash.c": 'ngettext("%s %s", "%d", n);\n',
  "objc.m": '[s appendFormat:_(@"a") with:NSLocalizedString(@"%@" @"b", @"c")];\n',
  "plain.txt": 'gettext("a");\n',
  "src/deep.c.in": 'gettext("deep");\n',
  "app.desktop": "[Desktop Entry]\n# TR: name\nName=App %d\nExec=run\nComment=\nIcon=b %d\n",
  "utf8.desktop": "[Desktop Entry]\nName=Größe\n",
  "app.ui":
    '<interface>\n<!-- note -->\n<p translatable="yes" context="c">Größe %d</p></interface>',
  "old.po": header("UTF-8") + '# mine\n#. TR: one\n#: z.c:1\n#, fuzzy\nmsgid "b %d"\nmsgstr "é"\n' +
    '\n#~ msgid "gone"\n#~ msgstr "fort"\n',
  "old.pot": header("CHARSET") + '#. x\n#. y\n#, no-wrap\nmsgid "b %d"\nmsgstr ""\n',
  "bare.po": '#. y\n#. z\n#, c-format\nmsgid "b %d"\nmsgstr ""\n',
  "old.properties": "# note\nkey=value\n",
  "list": "# sources\n\nb.cc \r\na.c",
};

const COMMAND_LINES = `a.c | a.c b.cc a.c | -o- a.c -k_ -c | -o- -cTR: a.c | -o- -k -k_ a.c | -k a.c
  | -d x a.c | -d - a.c | -p src a.c | -p src -o x.pot a.c | -p none a.c | --output=- -f list
  | -f list empty.c | -D none -D src deep.c.in | -D src a.c | none.c | -L c++ a.c | -L none a.c
  | -a a.c b.cc | -m a.c | -m< -M> a.c empty.c | empty.c | empty.c a.c | --omit-header empty.c a.c
  | utf8.c | --from-code=UTF-8 -c utf8.c | --from-code=ISO-8859-1 latin1.c | --from-code=UTF-8 latin1.c
  | --from-code=none a.c | -E --from-code=UTF-8 utf8.c | clash.c | objc.m | plain.txt
  | app.desktop | -c -kIcon app.desktop a.c | -k -kExec app.desktop | utf8.desktop
  | --from-code=UTF-8 utf8.desktop | app.ui | -c app.ui | -LGlade app.ui | -m app.ui app.desktop
  | old.po | old.po a.c -c | a.c old.po | old.pot | old.pot bare.po | bare.po old.pot | a.c bare.po
  | --omit-header old.po a.c | --omit-header old.pot old.pot | old.properties
  | -j -o old.po a.c | -j -o old.pot a.c | -j -o bare.po a.c | -j a.c | -j --omit-header -o old.po a.c
  | -x old.po a.c | -x old.po -x bare.po old.pot b.cc | --force-po -k -kx a.c | -k -kx a.c
  | --omit-header --copyright-holder= --msgid-bugs-address= /dev/null
  | --package-name=P --package-version=1 --copyright-holder=Me --msgid-bugs-address=x@y a.c
  | --package-version=1 --foreign-user a.c | --foreign-user --copyright-holder=É a.c
  | -s a.c b.cc | -F b.cc a.c | -i a.c | --strict a.c | -w20 a.c | --no-wrap a.c | --no-location a.c
  | --add-location=file a.c b.cc | --properties-output b.cc | --stringtable-output b.cc
  | --properties-output a.c | --check=space-ellipsis b.cc | --check=ellipsis-unicode a.c
  | --check=none a.c | --flag=a:0:c-format a.c | --qt --kde a.c | -v -l 5 a.c`;

const VARIANTS =
  `-c | -cTR: | -a -c | -C -c | -C -a | -C --qt | -C --qt -k_:1,1 | -C --kde -cTR: | -C --boost
  | -LObjectiveC -c | -T -m`;

const split = (lines: string) => lines.split("|").map((line) => line.trim().split(" "));

export function* xgettextCases(count: number, seed: number): Generator<Case> {
  for (const args of split(COMMAND_LINES)) yield xgettext(args, FILES);
  yield xgettext(["with space.c"], FILES);
  yield {
    ...xgettext(["--omit-header", "-LC", "-"], {}),
    stdin: new TextEncoder().encode("gettext(1)"),
  };
  yield* generatedSourceCases(count, seed);
}

export function* generatedSourceCases(count: number, seed: number): Generator<Case> {
  const variants = split(VARIANTS);
  for (let i = 0; i < count; i++) {
    const source = generateSource(seededRandom(seed * 100_000 + i), 25);
    const args = ["--from-code=UTF-8", ...SOURCE_KEYWORDS, ...variants[i % variants.length]];
    yield xgettext([...args, "-o-", "a.c"], { "a.c": source }, `seed ${seed}, source ${i}`);
  }
}

const SOURCE_ENDING = /\.(?:[chm]|cc|cpp|hpp|py|js|tsx?|desktop|ui)(?:\.in)?$/;
const FILES_PER_RUN = 100;

/** Every source under `folder`, by the usual keywords and with `--extract-all`. */
export function* realSourceCases(folder: string): Generator<Case> {
  const paths = [...filesUnder(folder)].filter((path) => SOURCE_ENDING.test(path));
  for (let start = 0; start < paths.length; start += FILES_PER_RUN) {
    const batch = paths.slice(start, start + FILES_PER_RUN);
    const files = { list: batch.map((path) => relative(folder, path)).join("\n") };
    for (const options of split("-k_ -kN_ -kP_:1,2 --flag=_:1:pass-c-format | -a")) {
      const args = ["--no-git", "--from-code=UTF-8", "-c", "-D", folder, "-f", "list", ...options];
      yield { argv: ["xgettext", "--generated=list", ...args], files, label: `from ${batch[0]}` };
    }
  }
}
