// Option syntax, odd files and faults, where the exit status and the files left behind matter.

import type { Case } from "./compare.ts";
import { STATISTICS } from "./corpus.ts";

const header = (charset: string, more = "") =>
  `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n${more}"\n\n`;
const ENTRY = 'msgid "Open"\nmsgstr "Auf"\n';

const FILES = {
  "a.po": header("UTF-8") + "#: a.c:1\n" + ENTRY + '\nmsgid "Gone"\nmsgstr "Weg"\n',
  "b.po": 'msgid "Close"\nmsgstr "Zu"\n',
  "t.pot": header("CHARSET") + '#: b.c:2\nmsgid "Open"\nmsgstr ""\n\nmsgid "Close"\nmsgstr ""\n',
  "head.po": header("UTF-8"),
  "sub/c.po": ENTRY,
  "domains.po": 'domain "x"\n' + ENTRY + 'domain "y.gmo"\n' + ENTRY,
  "a.properties": "# note\nOpen=Auf\nGone=Gr\\u00fc\\u00df\n",
  "t.properties": "Open=\nClose=\n",
  "a.strings": '/* note */\n"Open" = "Auf";\n"Gone" = "Weg";\n',
  "t.strings": '"Open" = "";\n"Close" = "";\n',
  "n.po": ENTRY,
  "n.po.~7~": "",
};

const LINES = `
msgfmt
msgfmt a b
msgfmt a.po a.po
msgfmt -c a.po b.po
msgfmt -vv a.po b.po
msgfmt a.po --out=x --strict
msgfmt a.po -ox.gmo --strict -a 0x10
msgfmt a.po -a 3 -a 010
msgfmt -fvo- -- a.po
msgfmt --no a.po
msgfmt --check=1 a.po
msgfmt a.po -o
msgfmt a.po -o none/x.mo
msgfmt a.po -o sub
msgfmt a.po -o /dev/null
msgfmt --endianness=native a.po
msgfmt -D none -D sub c
msgfmt -D sub a.po
msgfmt domains.po
msgfmt domains.po -o x.mo
msgfmt --statistics /dev/null
msgfmt --statistics --use-untranslated t.pot
msgfmt --no-convert -P a.properties
msgfmt -c -P a.properties
msgfmt --stringtable-input a.strings
msgfmt --check-accelerators=ab a.po
msgfmt head.po
msgfmt sub
msgmerge a.po
msgmerge -U a.po t.pot
msgmerge -D sub -D . c t
msgmerge -U a.po a.po
msgmerge -U --backup=numbered a.po t.pot
msgmerge -U --backup=off a.po t.pot
msgmerge -U --backup=n a.po t.pot
msgmerge -U --suffix=.bak a.po t.pot
msgmerge -U n.po t.pot
msgmerge -U --backup=si n.po t.pot
VERSION_CONTROL=t msgmerge -U a.po t.pot
VERSION_CONTROL=x msgmerge -U a.po t.pot
SIMPLE_BACKUP_SUFFIX=.orig msgmerge -U a.po t.pot
msgmerge -U -o x a.po t.pot
msgmerge --backup=t a.po t.pot
msgmerge --update -q /dev/null /dev/null
msgmerge -U a.po head.po
msgmerge -UP a.properties t.properties
msgmerge -U --stringtable-input a.strings t.strings
msgmerge -Pp a.properties t.properties
msgmerge --stringtable-input a.strings t.strings
msgmerge -s -F a.po t.pot
msgmerge -o a.po a.po t.pot
msgmerge -o x head.po head.po
msgmerge -o x head.po head.po --force
msgmerge -C a.po /dev/null t.pot
msgmerge -C a.po -C b.po b.po t.pot
msgmerge -m domains.po t.pot
msgmerge domains.po t.pot
msgmerge --no-location -n a.po t.pot
msgmerge --add-location=file -n a.po t.pot
msgmerge -n --no-location a.po t.pot
msgmerge --for-msgfmt -n a.po t.pot
msgmerge -Ee --color=never --silent a.po t.pot
msgmerge --color=bad a.po t.pot
msgen a.po b.po
msgen -w abc a.po
msgen -w 5 t
msgen -w 25x t.pot
msgen -w -1 t.pot
msgen -P a.properties
msgen -P t.properties
msgen -P -p a.properties
msgen --stringtable-input t.strings
msgen --lang=en b.po
msgen domains.po
msgen head.po --force-po
msgen /dev/null --force-po -o x
msgunfmt a.po
msgunfmt none.mo
`;

const TEXTS = [
  'msgid"a""b"msgstr"c" msgid "d" msgid_plural "e" msgstr [ 00 ] "x"',
  'msgid "a\\\nb"\nmsg\\\nstr "\\x4142\\501\\7"\n# tail \\\nmsgid "hidden"',
  'msgid "x\\0y" "z"\nmsgstr "w" # late\nmsgid "b"\nmsgstr ""\n# lost',
  'msgid "a\\e"\nmsgstr ""',
  'msgid "a\\4"\nmsgstr ""',
  'msgid "a"\nmsgid_plural "b"\nmsgstr[1] "c"',
  'msgid "a"\nmsgid_plural "b"\nmsgstr "c"',
  'msgid "a"\nmsgstr[0] "c"',
  'msgid "a"',
  'msgid "a"\n# inside\nmsgstr "b"',
  "#~ some words",
  '#~\n#~ # text\n#~ #, fuzzy\n#~ #| msgid "z"\n#~ msgid "a"\n#~ msgstr "b"',
  '#| msgid "z"\n#~ msgid "a"\n#~ msgstr "b"',
  '#| msgid "z"\n#, fuzzy\nmsgid "a"\nmsgstr "b"',
  '#| msgctxt "c"\n#| msgid "z"\n#| "y"\n#| msgid_plural "p"\nmsgid "a"\nmsgstr "b"',
  '#| msgid "z"',
  ENTRY + '#~ msgid "Open"\n#~ msgstr "b"',
  "#: a : 1 b: 2 c :3 d:004 h:1:02 g:x k: j:3, :5 z:\t6 y::7 : 8\n" + ENTRY,
  header("UTF-8") + "#: \u2068a b\u2069:3 \u2068c\u2069 \u2068d e\n# é\n" + ENTRY,
  header("UTF-8") + "#: é.c:3\n" + ENTRY,
  "# File: s.c, line:9\n# file: t.c , line number:8\n# File: u.c, line: 7\n#File: v.c, line:6\n" +
  "# File: a,b.c, line:5\n# File:w.c,line:4 \n# File: x.c, line:3 y\n" + ENTRY,
  "#= fuzzy\n#! c-format no-wrap\n#, range: 3..9x, range:1..2 wrap impossible-sh-format\n" + ENTRY,
  "#, range: fuzzy\n#, range: 1..99999999999 range: 9..1\n#, range:, 2..3\n" + ENTRY,
  ENTRY + header("UTF-8"),
  'msgid ""\nmsgstr ""\n' + ENTRY,
  'msgid ""\nmsgstr "X: y"\n' + ENTRY,
  'msgid ""\nmsgstr "Content-Type: text/html\\nLanguage:de"\n' + ENTRY,
  'msgctxt ""\nmsgid ""\nmsgstr "x\\n"\n',
  header("UNHEARD-OF") + 'msgid "a"\nmsgstr "é"',
  header("ASCII") + 'msgid "a"\nmsgstr "é"',
  header("ISO-8859-1") + 'msgid "a"\nmsgstr "\\351"',
  header("UTF-8") + 'msgid "\uff5e"\nmsgstr "\\303\\251"\nmsgid "😀"\nmsgstr "b"',
  header("SHIFT_JIS") + 'msgid "a\\\\~"\nmsgstr "\\225\\\\"',
  header("UTF-8") + '#, python-format, c-format\nmsgid "%<PRIu8>"\nmsgstr "%<PRIu8> %@"',
  ...[
    "n/0",
    "0-1",
    "n<1 ? 0-1>1 : 1",
    "n=1",
    "n&1",
    "-n",
    "(n",
    "010>9",
    "!".repeat(99) + "n",
    "!".repeat(100) + "n",
    "n>1\\r",
    "",
  ]
    .map((rule) => header("UTF-8", `Plural-Forms: nplurals=2; plural=${rule};\\n`) + ENTRY),
  header("UTF-8", "Plural-Forms: nplurals=0; plural=0;\\n") + ENTRY,
];

export function* commandLineCases(): Generator<Case> {
  for (const line of LINES.trim().split("\n")) {
    const words = line.split(" ");
    const env = words[0].includes("=") ? Object.fromEntries([words.shift()!.split("=")]) : {};
    yield { argv: words, env, files: FILES, stderr: STATISTICS };
  }
  for (const text of TEXTS) {
    const files = { "in.po": text, "t.pot": FILES["t.pot"] }, label = JSON.stringify(text);
    yield { argv: ["msgen", "in.po"], files, label };
    yield { argv: ["msgmerge", "in.po", "t.pot"], files, label };
    for (const options of [["-v"], ["-c"]]) {
      yield { argv: ["msgfmt", "in.po", ...options], files, label, stderr: STATISTICS };
    }
  }
}
