import { C_GAPS, statements, type Vocabulary } from "./expressions.ts";
import type { LanguageSample } from "./sample.ts";

const r = String.raw;

const WORDS: Vocabulary = {
  functions: ("gettext a.b.gettext ngettext pgettext GettextResource.gettext x.getString GT.tr f " +
    "String.format java.text.MessageFormat.format out.printf f().gettext").split(" "),
  strings: ['"TEXT"', '"TEXT"', '"TEXT"', '"""\n    TEXT\n      b  \n    """'],
  endings: [r`\tb`, r`\"`, r`\\`, r`\351`, r`\u00e9`, r`\ud83d\ude00`, "é", " %%", "//"],
  operands: ["x", "a.b", "1.5e3", "'\"'", r`'\''`],
  operators: ["+", "+", "+", "==", "*"],
  shapes: [
    "(EXPR)",
    "(T)EXPR",
    "x ?EXPR:EXPR",
    "a[EXPR]",
    "(EXPR).formatted(x)",
    "getString(EXPR).trim().formatted()",
    "new T[] {EXPR,EXPR}",
    '"s".trim()',
  ],
  gaps: [...C_GAPS, "\r\n", " // TEXT\r"],
};

export const java: LanguageSample = {
  language: "Java",
  endings: /\.(?:java)$/,
  keywords: ["-kGT.tr", "-kprintln", "-kappend", "-kequals", "-kput:1c,2"],
  packages: ["javacc-doc", "libskinlf-java-demo"],
  written: [
    r`
gettext("\101\18\377\400 \uu0042 \u005cn \q"); gett\u0065xt(\u0022quoted\u0022);
gettext("half \ud83d"); gettext("cut\0off"); gettext('c' + "after a character");
// first \u0041 \u000a gettext("after an escaped line end");
/**/ /***/ //
gettext((String) "cast" + "apart"); gettext("sum" + "med" + "apart".trim());
gettext(new T() { int a, b; } + "after braces"); ngettext("one", a[1, 2], "lost");
String.format(x + (y ? gettext("in a group") : "")); String.format((T) (gettext("cast group")));
new MessageFormat(gettext("pattern")); gettext("100% done"); gettext("{0} and %s");
return (x ? gettext("either") + y : gettext("or")).formatted(1); String.format("operand" + x);
gettext("""
    a "quoted" line

      and \""" more
  """ + "!");
`,
    r`gettext("open
gettext('x
gettext("closed"); } gettext("after a stray brace"); /* open`,
  ],
  generate: (random) => statements(random, WORDS),
};
