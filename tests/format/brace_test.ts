import { assertEquals } from "@std/assert";
import { formatLanguage } from "../../lib/format/registry.ts";
import { checkFormatPair } from "../../lib/format/compare_strings.ts";

const OK = undefined, INVALID = "format-invalid", TYPE = "format-type-mismatch";
const MISSING = "format-missing-argument", EXTRA = "format-extra-argument";

/** Source, translation, the strict verdict and, where it differs, the lenient one. */
const CASES = {
  "python-brace": [
    ["{a} {b}", "{b:>5.2f} {a} {a}", OK],
    ["{} {}", "{1} {0}", OK],
    ["{a:{w}}", "{a} }", OK],
    ["{a} {b}", "{{a}} {b}", MISSING, OK],
    ["{a.x}", "{a}", EXTRA],
    ["{0}", "{00}", EXTRA],
    ["{a}", "{a", INVALID],
    ["{0} {1}", "{0} {}", INVALID],
    ["{a}", "{a[]}", INVALID],
    ["{a}", "{a:.f}", INVALID],
    ["{a!r}", "{b}", OK],
  ],
  "c++": [
    ["{} {:d}", "{1} {0: >5}", OK],
    ["{:d}", "{:+#x}", OK],
    ["{:{}}", "{0:.^{1}}", OK],
    ["{} {}", "{1}", MISSING, OK],
    ["{}", "{} {}", EXTRA],
    ["{}", "{:d}", TYPE],
    ["{:c}", "{:d}", TYPE],
    ["{:c}", "{:+c}", TYPE],
    ["{}", "{:.2d}", INVALID],
    ["{}", "{0:c}{0:s}", INVALID],
    ["{}", "{} }", INVALID],
    ["{}", "{00}", INVALID],
    ["{}", "{4294967290}", INVALID],
  ],
  "java": [
    ["{0,number}", "{0,choice,0#none|1#{0} files}", OK],
    ["{0,date}", "l''heure {0,time,HH:mm} '{'", OK],
    ["{0,number}", "{0,number,#,##0.00;(#)}", OK],
    ["{0}", "l'objet {0}", MISSING, OK],
    ["{0,number}", "{0,choice,0#'{1}'}", EXTRA],
    ["{0}", "{0,number}", TYPE],
    ["{0}", "{0,number}{0,date}", INVALID],
    ["{0}", "{0,nombre}", INVALID],
    ["{0,number}", "{0,number,0;a}", INVALID],
    ["{0,number}", "{0,choice,#a}", INVALID],
    ["{0}", "{a}", INVALID],
  ],
  "csharp": [
    ["{0} {1}", "{1,-5:N2} {{}}", OK],
    ["{0} {1}", "{0}", MISSING, OK],
    ["{0}", "{4294967296}", EXTRA],
    ["{0}", "{0,}", INVALID],
    ["{0}", "{0:a}}", INVALID],
  ],
  "rust": [
    ["{} {é}", "{é:?} {0:>5 }", OK],
    ["{0} {1} {a} {b}", "none", MISSING, OK],
    ["{0} {1} {2}", "{0}", MISSING],
    ["{a}", "{b}", EXTRA],
    ["{a}", "{_}", INVALID],
  ],
  "sh": [
    ["$a ${b}", "$b ${a}", OK],
    ["$a $b", "$a", MISSING, OK],
    ["$a", "$ab", EXTRA],
    ["$a", "$a $1", INVALID],
    ["$a", "${a:-x}", INVALID],
  ],
  "smalltalk": [
    ["%1 %2", "%2 %10%%", OK],
    ["%1 %2", "%2", MISSING, OK],
    ["%1", "%2", EXTRA],
    ["%1", "%1 %", INVALID],
  ],
  "ycp": [["%1", "%%1", MISSING, OK], ["%1", "%0", INVALID]],
  "qt": [
    ["%L1 %2", "%02 %1 %", OK],
    ["%1 %2", "%1", MISSING],
    ["%1", "%1 %%2", EXTRA],
    ["%1", "%L1", TYPE],
  ],
  "qt-plural": [["%n", "%Ln %n %1", OK], ["%n", "one", MISSING, OK], ["one", "%n", EXTRA]],
  "kde": [
    ["%1 %2", "%2 %1 %0 %", OK],
    ["%1 %2", "%2", MISSING, OK],
    ["%1 %2", "none", MISSING],
    ["%1", "%2", EXTRA],
    ["%1 %2 %3", "%3", INVALID],
  ],
  "kde-kuit": [
    ["<b>%1</b>", `<a b="%1" c='&#60;'/> & &nbsp;<!-- < --><![CDATA[<]]><?a b?>`, OK],
    ["<b>%1</b>", "<b>one</b>", MISSING, OK],
    ["%1", "<b>%1", INVALID],
    ["%1", "<b>%1</i>", INVALID],
    ["%1", "%1 < 2", INVALID],
    ["%1", "%1 &#1;", INVALID],
    ["%1", '%1 <a b="" b=""/>', INVALID],
  ],
  "perl-brace": [["{a}", "{{a}} {b} {", OK], ["{a}", "{a }", MISSING, OK]],
};

for (const [name, cases] of Object.entries(CASES)) {
  Deno.test(`${name} strings get GNU's strict and lenient verdicts`, () => {
    for (const [source, translation, ...verdicts] of cases) {
      const found = [true, false].map((strict) =>
        checkFormatPair(formatLanguage(name), source, translation, { strict, tolerant: false })
          ?.code
      );
      assertEquals(found, [verdicts[0], verdicts.at(-1)], `${source} to ${translation}`);
    }
  });
}

/** A source, translations that only the tolerant dialect accepts, and some that it refuses. */
const TOLERATED = [
  [
    "python-brace",
    "{a}",
    ["{a!r}", "{a!s:>5}", "{a:s}", "{a:,}", "{a:_d}", "{a:z.1f}", "{a:é^5}"],
    ["{a!x}", "{a:y}", "{a:>{w}}"],
  ],
  ["python-brace", "{} {}", ["{:{}}", "{0:.{1}f}"], ["{0} {}"]],
  ["rust", "{}", ["{:x}", "{:#X?}", "{:e}", "{:é<5}", "{0} {}"], ["{:s}", "{:w$}"]],
  ["rust", "{} {}", ["{:.*}", "{:01$}", "{1:.0$}"], ["{:2$}"]],
  ["c++", "{}", ["{:é<5}"], ["{:y}"]],
  ["java", "{0,number}", ["{0, Number, integer}", "{0,number,}", "{0,number} }"], ["{ 0,number}"]],
  ["csharp", "{0}", ["{0 }", "{0, -5 :x}"], ["{ 0}"]],
  ["sh", "$a", ["$a $", "$ $a"], ["$a $1"]],
];

Deno.test("the tolerant dialect accepts what the language does and GNU does not", () => {
  for (const [name, source, accepted, refused] of TOLERATED) {
    for (const translation of [...accepted, ...refused]) {
      const passes = [false, true].map((tolerant) =>
        !checkFormatPair(formatLanguage(name), source, translation, { strict: true, tolerant })
      );
      assertEquals(passes, [false, accepted.includes(translation)], translation);
    }
  }
});
