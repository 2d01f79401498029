import { assertEquals } from "@std/assert";
import { errorsOf, places } from "../support/catalogs.ts";
import { readerOf } from "./read.ts";

const read = await readerOf("Go");
const GOTEXT = "github.com/leonelquinteros/gotext";
const IMPORTS = `import ("${GOTEXT}"; "github.com/snapcore/go-gettext")\n`;

Deno.test("a plain Go keyword counts alone, and after the name of an imported package", () => {
  const code = `import ("x/i18n"; t "x/other")
    func f() { G("a"); i18n.G("b"); t.G("c",); other.G("no"); v.G("no"); i18n.v.G("no") }`;
  assertEquals(read(code, { keywords: ["G"] }).ids, [..."abc"]);
});

Deno.test("Go's strings have their escapes, backquotes and sums", () => {
  const code = String.raw`var _ = f("\101\x42\xc3\xa9\u00e9\U0001F600\t\"", '"', '\'', ` +
    '`a\\n\r\nb`, "c" +\n`d`, x + "e" + "f", "g" + "h"[1:], new("i"))';
  const ids = ['ABéé😀\t"', "a\\n\nb", "cd", ..."efghi"];
  assertEquals(read('import "no"\n' + code, { extractAll: true }).ids, ids);
  assertEquals(read('var _ = Gettext("a" + "b") + Gettext("no" + x)').ids, ["ab"]);
});

Deno.test("a Go method is a keyword where the file shows the receiver's type", () => {
  const code = IMPORTS + `func f(p *gotext.Locale, s S, header H) {
      gotext.Get("a"); p.GetC("b", "context"); s.all["key"].Get("c"); later().Get("d")
      v, err := two(); v.Get("e"); err.Get("no"); header.Get("no")
      if v := 1; v > 0 { v.Get("no") }
      v.Get("f"); x.(*gotext.Mo).Get("g")
      d := &gettext.TextDomain{Name: "no"}; d.UserLocale().PGettext("context", "h")
    }
    type S struct { all map[string]*gotext.Po }
    func later() gotext.Translator
    func two() (l *gotext.Locale, e error)`;
  assertEquals(read(code).ids, [..."abcdefgh"]);
});

Deno.test("a Go keyword can be qualified by a package's path, and by a type", () => {
  const code = IMPORTS + 'func f(l gotext.Locale) { gotext.A("a"); l.B("b"); l.A("no"); B("no") }';
  assertEquals(read(code, { keywords: [`${GOTEXT}.A`, `${GOTEXT}.Locale.B`] }).ids, ["a", "b"]);
});

Deno.test("the project commands find the Go calls that GNU passes over", () => {
  const code = `import (. "${GOTEXT}"; "x/i18n")
    type S struct { *Locale; all []*Po }
    func (s *S) locale() *Locale
    func (s *S) m(header H) {
      Get("a"); s.Get("b"); s.locale().Get("c"); for _, p := range s.all { p.Get("d") }
      func(l *Locale) { l.Get("e") }(nil); errors.New(Gettext("f")).Error()
      unknown.Gettext("g"); unknown.GetN("h", "hs", n); i18n.T("i"); i18n.U("j")
      header.Get("no"); other.T("no")
    }`;
  const keywords = ["i18n.T", "x/i18n.U"];
  assertEquals(read(code, { keywords }).ids, []);
  assertEquals(read(code, { keywords, methodCalls: true }).ids, [..."abcdefghij"]);
});

Deno.test("a Go comment lasts until the next message, and Sprintf sets the flag", () => {
  const code = '/* one\ntwo */\nvar _ = fmt.Sprintf(Gettext("a"), Gettext("b"), Gettext("5% d"))';
  assertEquals(read(code).messages.map((one) => [one.extractedComments, one.flags]), [
    [["one", "two"], ["go-format"]],
    [[], []],
    [[], []],
  ]);
});

Deno.test("broken and computed Go is reported with its place, and the rest is read", () => {
  const code = 'func f() { Gettext("a\n}\nvar _ = Gettext("b\\q") + Gettext("c" + x) + `d';
  const { ids, warnings } = read(code, { warnsOfComputed: true });
  assertEquals(ids, ["b"]);
  assertEquals(warnings, [
    "1:20 unterminated-string",
    "3:19 invalid-escape",
    "3 computed-msgid",
    "3:45 unterminated-string",
  ]);
});

Deno.test("Go that nests too deeply is refused, and types in a circle end", () => {
  for (const opening of ["(", "f(", "{", "[]", "func(){", "if x {", "struct{a ", "chan ", "x["]) {
    const [error] = errorsOf(() => read("var _ = " + opening.repeat(5000)));
    assertEquals(error.code, "too-large", opening);
  }
  assertEquals(places(errorsOf(() => read("\n" + "(".repeat(2000)))), ["2:1001 too-large"]);
  const circle = 'type A B; type B A; type I interface{ I; I }; func f(a A, i I) { a[0].Get("no")';
  assertEquals(read(IMPORTS + circle + '; i.m().Get("no") }').ids, []);
});
