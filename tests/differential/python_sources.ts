// Seeded Python for xgettext: well-formed calls, and token soup like that of Django's templates.

import type { Case } from "./compare.ts";
import { type Random, seededRandom } from "../../tools/support/random.ts";

// deno-fmt-ignore
const TEXT = [
  "open", "the file", " ", "größe", "😀", "%s", "%d", "%(name)s", "%%", "100% s", "%.2f", "%r", "%",
  "\\n", "\\t", "\\\\", "\\'", '\\"', "\\\n", "\\q", "\\x41", "\\x4", "\\101", "\\u00e9", "\\u12",
  "\\U0001F600", "\\ud83d\\ude00", "\\udc80", "#", ",", "(", "]", "+", "{{", "}}", "{{0}}",
];
/** Kept out of f-strings, where they would be fields. */
const BRACED = ["{}", "{0}", "{name}", "{a.b[0]:>3}", "{x!r}", "{", "}", "\\N{EM DASH}"];
const PREFIXES = ["", "", "", "", "", "u", "U", "r", "R", "b", "bR", "rb", "ur", "t", "rt"];
const F_PREFIXES = ["f", "f", "F", "fr", "Rf"];
const QUOTES = ['"', '"', "'", "'", '"""', "'''"];
// deno-fmt-ignore
const CALLEES = [
  "_", "_", "_", "gettext", "ugettext", "self._", "dgettext", "pgettext", "ngettext", "ungettext",
  "dngettext", "npgettext", "log", "print", "x.format", "",
];
// deno-fmt-ignore
const COMMENTS = [
  "# note", "#", "#\tTranslators: it's short ", "# Translators: größe", "# more \\ text",
  "# xgettext: no-python-format", "# xgettext: python-brace-format", "# xgettext: no-wrap",
];
const JOINTS = [" ", "", " + ", "+", "\n  ", " +\n  ", " \\\n  ", " % ", " if x else "];
// deno-fmt-ignore
const SOUP = [
  "XXXX", "BB", "1", "é", " ", "\n", "\n", "\n\n", "\\\n", "\f", "(", ")", "[", "]", "{", "}", ",",
  "+", ".", ";", "\\ ", "_", " _(", " gettext(", "'open\n",
];
/** GNU drops non-ASCII text with --omit-header, and otherwise dates the header by its files. */
const FIXED_DATE = ["--generated=app.py", "--reference=/bin/sh"];
const DJANGO = ["-kpgettext:1c,2", "-knpgettext:1c,2,3", "--from-code=UTF-8"];
const OPTIONS = [
  [],
  ["-c"],
  ["-c", "-a"],
  ["-cTranslators", ...DJANGO],
  ["-c", "--flag=log:1:python-format", "--flag=log:2:python-brace-format", ...DJANGO],
  ["-c", "-k", "-klog:2", "-kprint:1,2t", "--no-wrap"],
];

class Writer {
  private readonly random: Random;
  private strings = 0;

  constructor(random: Random) {
    this.random = random;
  }

  file(isSoup: boolean): string {
    const { pick, chance } = this.random;
    return this.some(40, () => {
      if (chance(0.25)) return pick(COMMENTS) + "\n";
      if (isSoup && chance(0.7)) return pick(SOUP);
      return " " + this.expression(3) + (isSoup ? " " : pick(["\n", "\n", "\n\n", "; ", "  "]));
    }).join("");
  }

  private some(limit: number, make: () => string): string[] {
    return Array.from({ length: 1 + this.random.below(limit) }, make);
  }

  private expression(depth: number): string {
    const { pick, chance } = this.random;
    if (depth === 0 || depth < 3 && chance(0.6)) {
      if (chance(0.15)) return "x";
      return this.string(depth) + (chance(0.3) ? pick(JOINTS) + " " + this.string(depth) : "");
    }
    const gap = () => chance(0.15) ? ` ${pick(COMMENTS)}\n` : pick(["", " ", " ", "\n", "\\\n"]);
    const items = this.some(3, () => gap() + this.expression(depth - 1) + gap()).join(",");
    if (chance(0.15)) return pick([`[${items}]`, `x[${items}]`, ` {${items}} `]);
    return `${pick(CALLEES)}(${items})${pick(["", "", " % x", ".format(x)"])}`;
  }

  private string(depth: number): string {
    const { pick, chance } = this.random;
    const quotes = pick(QUOTES), isFormatted = chance(0.15);
    const parts = this.some(3, () => {
      if (quotes.length === 3 && chance(0.2)) return pick(["\n", "\" '", "\n# text\n"]) + " ";
      if (!chance(0.25)) return pick(TEXT);
      if (!isFormatted) return pick(BRACED);
      const spec = pick(["", "", "!r", ":>{width}", ":,", "="]);
      return `{ ${this.expression(Math.max(0, depth - 1))}${spec}}`;
    });
    // Most strings differ, so that one's place cannot hide a fault in another's.
    const label = chance(0.9) ? `s${this.strings++} ` : "s";
    return pick(isFormatted ? F_PREFIXES : PREFIXES) + quotes + label + parts.join("") + quotes;
  }
}

export function* pythonSources(seed: number, count: number): Generator<Case> {
  for (let index = seed; index < seed + count; index++) {
    const random = seededRandom(index);
    const text = new Writer(random).file(random.chance(0.4));
    const lineEnd = random.pick(["\n", "\n", "\n", "\r\n", "\r"]);
    yield {
      label: `python seed ${index}`,
      argv: ["xgettext", "-o-", ...FIXED_DATE, ...random.pick(OPTIONS), "app.py"],
      files: { "app.py": text.replaceAll("\n", lineEnd) },
    };
  }
}
