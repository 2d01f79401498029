import { fromPieces } from "./pieces.ts";
import type { LanguageSample } from "./sample.ts";

/** Expressions. GNU reads a syntax tree, so what is compared must be valid. */
const PIECES = String
  .raw`gettext(¶) | gettext("§") | gettext(↵"§",↵) | ngettext("§", "§", ¶) | pgettext("§", ¶) | dgettext(¶, "§")
  | a::gettext("§") | x.gettext(¶) | tr!(¶) | tr![¶] | a::tr!(¶) | formatx!(¶, ¶) | m!(¶, ¶) | m![¶] | m!{¶}
  | a::m!(¶) | f(¶, ¶) | f::<A, B>(¶) | f(¶)↵.g(¶) | (¶) | (¶, ¶) | [¶, ¶] | x[¶] | {¶} | S { a: ¶, b } | &¶ | !(¶)
  | (¶) + (¶) | (a < b) | (|a, b| ¶) | (x as M<'a, B>) | (if a {¶} else {¶}) | (match x { 'a' => ¶, _ => ¶ })
  | {#[a(¶)] let y = ¶;} | {macro_rules! m { () => {¶} }} | {'a: loop { break 'a ¶ }} | '"' | '\'' | b'(' | x | 1.5e3
  | "§" | "§" | "§ {}" | "§ {{ {0:>3}" | "§é\t\x41\u{1F600}\\\"\0" | "§\↵   x" | "§↵ x" | r"§\n" | r##"§"#↵x"##
  | b"§\xff" | c"§" | br#"§"# | /* § */ ¶ | /* §↵ /* " */ x */ ¶ | // §↵¶ | /// §↵¶ | //! §↵¶ | /** § */↵¶
  | // xgettext: no-rust-format↵¶`;

const statements = fromPieces(PIECES, ["; let x = ", ";\nlet x = ", ";\nlet x =\n"]);

export const rust: LanguageSample = {
  language: "Rust",
  endings: /\.rs$/,
  keywords: ["gettext_f", "tr!", "from", "new", "format!", "panic!", "write!:2", "assert_eq!:2"]
    .map((keyword) => "-k" + keyword),
  packages: ["librust-anyhow-dev", "librust-semver-dev", "librust-getopts-dev"],
  // It has a raw string that starts with white space, which GNU drops.
  departures: /anyhow.*\/build\.rs$/,
  written: [
    '#!/bin/run "a"\n#![doc = m!(gettext("b"))]\nextern "C" {}\n' +
    'fn f<\'a>(x: &\'a str) -> &\'a str { r#gettext("c"); <T as U>::gettext("d") }\n' +
    'const A: T = m!(gettext(&"e" "f"), gettext["g"], gettext!("h"), x.gettext("i"));\n' +
    '/// doc\nconst B: T = 1;\nconst C: T = gettext("j\\qk\\u{d800}");\n/// last',
  ],
  generate: (random) => `fn main() { let x = ${statements(random)}0; }\n`,
};
