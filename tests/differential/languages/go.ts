import { fromPieces } from "./pieces.ts";
import type { LanguageSample } from "./sample.ts";

/** Expressions. GNU reads a syntax tree, so what is compared must be valid. `´` is a backquote. */
const PIECES = String
  .raw`G(¶) | G("§") | i18n.G(¶) | x.G(¶) | Gettext(↵"§",↵) | NGettext("§", "§", ¶) | DGettext(¶, "§")
  | gotext.Get(¶) | gotext.GetC("§", "§") | l.Get("§") | l.↵GetD(¶, "§") | s.l.Get("§") | s.all[0].Get(¶)
  | later().Get("§") | gotext.NewLocale(¶, ¶).Get("§") | d.Locale(¶).PGettext("§", "§") | s.Get("§")
  | fmt.Sprintf(¶, ¶) | x.Fprintf(w, ¶) | f(¶, ¶) | f(¶).↵g(¶) | f(¶).field | f[T](¶) | f(¶)(¶) | []byte(¶)
  | (¶) | x[¶] | T{a: ¶} | []T{{¶}, {¶}} | map[string]T{"§": ¶} | struct{ a int "§" }{¶} | -(¶)
  | func(a, b T) T { return ¶ } | func() { v := l; v.Get(¶); { v := 1; v.Get("§") } }
  | func() { if v := gotext.NewPo(); v != nil { v.Get("§") } else { _ = ¶ }; v.Get("§") }
  | func() { switch { case a: var v *gotext.Mo; v.Get(¶); default: v.Get("§") } }
  | func() { for _, v := range []T{¶} { v.Get("§") } } | ¶ + ¶ | ¶ +↵¶ | ¶ == ¶ | ¶ * ¶ | "§" + "§" | x | 1.5e3
  | '"' | '\'' | "§" | "§" | "§ %d" | "§ 5% d" | "§é\t\101\x41\xc3\xa9\u00e9\U0001F600\\\"" | ´§\n´ | ´↵§"↵´
  | /* § */ ¶ | /* §↵ two */ ¶ | // §↵¶ | // xgettext: no-go-format↵¶`.replaceAll("´", "`");

const statements = fromPieces(PIECES, ["; _ = ", "\n_ = ", "\n_ =\n"]);

const START = `package main
import ("fmt"; "example.com/i18n"; "github.com/leonelquinteros/gotext")
import "github.com/snapcore/go-gettext"
var d = &gettext.TextDomain{}
func main(l *gotext.Locale, s S) {
`;

const END = `
}
type S struct { l *gotext.Locale; all []gotext.Translator }
func later() *gotext.Po {}
`;

export const go: LanguageSample = {
  language: "Go",
  endings: /\.go$/,
  keywords: ["G", "NG:1,2", "New", "Errorf", "Sprintf", "Fprintf:2", "panic"]
    .map((keyword) => "-k" + keyword),
  packages: [
    "golang-github-spf13-pflag-dev",
    "golang-github-pkg-errors-dev",
    "golang-github-sirupsen-logrus-dev",
  ],
  written: [
    'package a\r\nimport (. "github.com/leonelquinteros/gotext"; t "x/y"; "x/z/v2")\r\n// c\r\n' +
    'func f(l *Locale) { Get("a"); l.Get(`b\r\nc`); t.G("d"); y.G("e"); v2.G("f\\qg"); z.G("h") }\r\n' +
    'func (s S) m(l *Locale) { l.Get("i"); k := NewPo(); k.Get("j"); c <- "k" + "l" }\r\n',
  ],
  generate: (random) => `${START}_ = ${statements(random)}0${END}`,
};
