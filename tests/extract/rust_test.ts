import { assertEquals } from "@std/assert";
import { stringifyPo } from "../../mod.ts";
import { errorsOf, places } from "../support/catalogs.ts";
import { readerOf } from "./read.ts";

const read = await readerOf("Rust");

Deno.test("in Rust's code, a message is a whole argument of a function", () => {
  const code = `gettext("a"); gettextrs::gettext("b",); npgettext("x", "c", "cs", n);
    dgettext(|p, q| f::<A, B>(p as M<A, B>), "d"); dgettext(p < q, "e");
    t.gettext("no"); gettext(&"no"); gettext(("no")); gettext("no".trim()); gettext!("no");`;
  assertEquals(read(code).ids, [..."abcde"]);
});

Deno.test("in a Rust macro, any call counts, and a keyword with ! names the macro", () => {
  const code = `m!(t.gettext(&"a")); m![n!{gettext("b" "no")}]; tr!("c", 1); m!(tr!("d"));
    tr("no"); m!(gettext["no"]); if !gettext("e").is_empty() {}`;
  assertEquals(read(code, { keywords: ["tr!"] }).ids, [..."abcde"]);
});

Deno.test("the project commands find the Rust calls that GNU passes over", () => {
  const code = `t.gettext("a"); log::warn!("{}", gettext("b")); i18n::tr!("c"); tr!["d"];
    #[arg(help = gettext("e"))] struct S; macro_rules! m { () => { gettext("f") } }
    app::i18n::t("g"); other::t("no");`;
  const keywords = ["tr!", "i18n::t"];
  assertEquals(read(code, { keywords }).ids, []);
  assertEquals(read(code, { keywords, methodCalls: true }).ids, [..."abcdefg"]);
});

Deno.test("Rust's literals are told apart: strings, characters and lifetimes", () => {
  const code = String.raw`#!/bin/run "no"
    fn f<'a>(x: &'a u8) { ('"', '\'', b'"', '😀', "\x41\u{e9}\t\"\0", r"a\n", r##"b"#"##,
    b"c", c"d", br#"e"#, cr"f", r#type, "g\
      h") }`;
  assertEquals(read(code, { extractAll: true }).ids, ['Aé\t"', "a\\n", 'b"#', ..."cdef", "gh"]);
});

Deno.test("a Rust string is what the compiler makes of it, where GNU loses or adds text", () => {
  const code = 'r#"\n a"#, "b\\\n\n c", "d\r\ne\\\r\n f", r"g\r\nh", "\\u{1_F600}"';
  assertEquals(read(code, { extractAll: true }).ids, ["\n a", "bc", "d\nef", "g\nh", "😀"]);
});

Deno.test("Rust's comments nest, and xgettext writes an empty line after a doc comment", () => {
  const code = '/* a /* " */ b */\n/// doc\nconst A: T = 1;\nconst B: T = gettext("c");';
  const entry = '#: a:4\nmsgid "c"\nmsgstr ""\n', comments = '#. a /* " */ b\n#. / doc\n';
  assertEquals(stringifyPo(read(code)), comments + "\n" + entry);
  assertEquals(stringifyPo(read(code, { methodCalls: true })), comments + entry);
});

Deno.test("formatx! and placeholders make a Rust format string", () => {
  const code = 'formatx!(&gettext("a"), gettext("b")); formatx!(f(gettext("c"))); gettext("{0}")';
  const flags = read(code).messages.map(({ flags }) => flags.join());
  assertEquals(flags, ["rust-format", "", "", "rust-format"]);
});

Deno.test("broken and computed Rust is reported with its place", () => {
  const warnings = (code: string) => read(code, { warnsOfComputed: true }).warnings;
  assertEquals(warnings('gettext("a\\q");\ngettext(&format!("b")); r#"c"'), [
    "1:11 invalid-escape",
    "2 computed-msgid",
    "2:25 unterminated-string",
  ]);
  assertEquals(warnings("/* a /* b */"), ["1:1 unterminated-comment"]);
  assertEquals(warnings('\n"a\\'), ["2:1 unterminated-string"]);
  assertEquals(places(errorsOf(() => read("\n" + "{".repeat(2000)))), ["2:1001 too-large"]);
  assertEquals(places(errorsOf(() => read("\n// \udce9"))), ["2:4 invalid-bytes"]);
});
