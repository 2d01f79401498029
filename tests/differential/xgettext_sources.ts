// Seeded C-family sources that crowd together what decides whether and how a string is extracted.

import type { Random } from "../../tools/support/random.ts";

const WORDS = String.raw`a b file %s %d %1$s %% % %5 100%_d %m %@ {} {0} {{ %1 %n %1% a|b é \n \t \"
  \\ \101 \x41 \u00e9 \303\251 \q ??! ... ' /* // <b> _ _`.split(/\s+/)
  .map((word) => word.replace("_", " "));

const NAMES =
  `_ _ _ gettext gettext ngettext pgettext npgettext dgettext printf fprintf f N_ Q_ G_ T_
  format vformat i18n i18np i18nc xi18n log`.split(/\s+/);

const COMMENTS = [
  "/* note */",
  "/* TR: hint */",
  "/*\n * TR: box\n * more\n */",
  "/* a\n\n  b\t*/",
  "/**/",
  "// line\n",
  "// TR: été\n",
  "// joined \\\n on\n",
  "/* xgettext:no-c-format */",
  "/* xgettext: c-format, no-wrap */",
  "/* xgettext: range: 1..5 */",
  "/* xgettext: range: 3..9, wrap */",
  "/* xgettext: possible-c++-format */",
  "/* xgettext: nothing */",
];

const DIRECTIVES = [
  "#define M ",
  "#  define N(x) \\\n ",
  "#if X /* why */\n",
  "#endif\n",
  '#include "a.h"\n',
  "#include <a/b.h>\n",
  '#pragma message _("no")\n',
  '#line 70 "other.y"\n',
  '# 7 "more.h" 2\n',
  "#\n",
];

const OTHERS = String.raw`x n 1 1'000 0x1p-3 .5e+1 '"' '\'' L'(' + ? : ; = { } [ ] . -> :: # @
  PRIu64 PRIxPTR SCNd8 $ é`.split(/\s+/);

const SPACES = ["", "", " ", " ", " ", " ", "\n", "\n", "\n\n", "\\\n", "\t", "\r\n", "\f"];

export const SOURCE_KEYWORDS = [
  "-k_",
  "-kN_",
  "-kQ_:1,2",
  "-kQ_:1",
  "-kG_:1g",
  '-kT_:1,1t,"one"',
  "-kT_:1c,2,2t",
  "--flag=_:1:pass-c-format",
  "--flag=log:2:c-format",
  "--flag=f:1:no-c-format",
];

export function generateSource(random: Random, statements: number): string {
  const several = (limit: number, make: () => string, separator = "") =>
    Array.from({ length: 1 + random.below(limit) }, make).join(separator);
  const gap = () =>
    random.pick(SPACES) +
    (random.chance(0.1) ? random.pick(COMMENTS) + random.pick(SPACES) : "") +
    (random.chance(0.02) ? "\n" + random.pick(DIRECTIVES) : "");
  const text = () => several(3, () => random.pick(WORDS), random.pick(["", " "]));
  const string = () =>
    random.chance(0.04)
      ? ` R"x(${random.pick(["raw", "\\n", '"a"', "%d"])})x"`
      : `${random.chance(0.05) ? " u8" : ""}"${text()}"`;
  const term = (depth: number): string => {
    const kind = random.below(10);
    if (kind < 5) return string();
    if (kind < 7 || depth > 2) return ` ${random.pick(OTHERS)} `;
    return call(depth + 1);
  };
  const call = (depth: number): string => {
    const argument = () => several(random.chance(0.7) ? 1 : 3, () => gap() + term(depth));
    const name = random.chance(0.9) ? " " + random.pick(NAMES) : "";
    return `${name}${random.chance(0.2) ? gap() : ""}(${several(3, argument, ",")}${gap()})`;
  };
  return Array.from({ length: statements }, () => gap() + call(0) + ";" + gap()).join("") + "\n";
}
