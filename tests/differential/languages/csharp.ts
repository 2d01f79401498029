import { C_GAPS, statements, type Vocabulary } from "./expressions.ts";
import type { LanguageSample } from "./sample.ts";

const r = String.raw;

const WORDS: Vocabulary = {
  functions: ("GetString a.b.GetString GetPluralString GetParticularString x?.GetString F " +
    "String.Format System.String.Format string.Format F().GetString").split(" "),
  strings: ['"TEXT"', '"TEXT"', '"TEXT"', '@"TEXT"', '\n@"TEXT\n""b"""'],
  endings: [r`\t`, r`\\`, r`\xe9 `, r`\u00e9`, r`\U0001F600`, r`\ud83d\ude00`, "é", "//"],
  operands: ["x", "a.b", "1.5e3", "'\"'", r`'\''`, '$"a{x,5:N2}b"'],
  operators: ["+", "+", "+", "==", "??"],
  shapes: [
    "(EXPR)",
    "(T)EXPR",
    "(x ?EXPR:EXPR)",
    "a[EXPR]",
    "new[] {EXPR,EXPR}",
    '"s".Trim()',
    '$"a{F(EXPR)}b"',
  ],
  gaps: [...C_GAPS, " // TEXT\r\n", "\n#if X // TEXT\n", "\r\n#endif\r\n  #region TEXT\r\n"],
};

export const csharp: LanguageSample = {
  language: "C#",
  endings: /\.(?:cs)$/,
  keywords: ["-kWriteLine", "-kAppend", "-kArgumentException", "-kAdd:1c,2"],
  packages: ["gtk-sharp3-examples"],
  written: [
    r`#region "read as code"
// kept across one line
#if A // dropped
GetString("\a\v \x41g \u0041 \U0001F600 \xd83d\xde02 \q"); Get\u0053tring("escaped name");
// lost across two
#endif
#pragma warning disable // kept
#region it's "passed over"
@GetString(text: "named"); éGetString("another function"); GetString("bytes"u8);
/// <summary>Documented</summary>
GetString(@"C:\dir ""quoted""
next" + "!"); GetString($"constant"); GetString($"{GetString("inner")} {x,5:#,##0}");
GetString("{{braces}}"); GetString("{0,5:x}"); String.Format(x + (GetString("late group")));
String.Format((GetParticularPluralString("context", "one", "many", n)));
`,
    r`GetString("open
GetString('x
GetString("closed"); GetString(@"open`,
  ],
  generate: (random) => statements(random, WORDS),
};
