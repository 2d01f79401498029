import { assertEquals } from "@std/assert";
import { cLanguage } from "../../lib/extract/languages/c/language.ts";
import { extract } from "./extract.ts";

const flagsOf = (...args: Parameters<typeof extract>) =>
  extract(...args).messages.map(({ flags }) => flags.join(", "));
const notesOf = (code: string, commentTag?: string) =>
  extract(code, { commentTag }).messages.map(({ extractedComments }) => extractedComments);

Deno.test("the fullest keyword spec that fits a call is used", () => {
  const keywords = ["k", "k:1,2", "k:1c,2,3", 'g:1g,"note"', "t:2,2t"];
  const code = 'k("a"); k("b", "c"); k("d", "e", "f"); g("h|i"); t(1, "j"); t(1, "no", 2);';
  assertEquals(
    extract(code, { keywords }).messages.map((m) =>
      [m.msgctxt, m.msgid, m.msgidPlural, ...m.extractedComments].join()
    ),
    [",a,", ",b,c", "d,e,f", "h,i,,note", ",j,"],
  );
});

Deno.test("repeats merge their references, comments and plural", () => {
  const code = '/* x */ _("a"); _("a");\n/* x */ _("a");\n/* y */ ngettext("a", "b", n);';
  const { messages: [message, other], codes } = extract(code, { commentTag: "" });
  assertEquals(message.references, ["a.c:1", "a.c:2", "a.c:3"]);
  assertEquals([message.extractedComments, message.msgidPlural], [["x", "y"], "b"]);
  assertEquals([other, codes], [undefined, ["plural-conflict"]]);
});

Deno.test("a line of code parts a comment from a string, and a blank line does not", () => {
  assertEquals(notesOf('/* a */\n\n_("1");\n/* b */\n_(\n"2");', ""), [["a"], []]);
});

Deno.test("comments are kept from their tag on, without the margin before it", () => {
  const code = '/* no\n * TR: a\n * b */ _("1");';
  assertEquals(notesOf(code, "TR:"), [["TR: a", "b"]]);
  assertEquals(notesOf(code), [[]]);
});

Deno.test("an xgettext: comment sets flags and is not kept", () => {
  const code = '/* xgettext: no-c-format, no-wrap, range: 1..3 */ _("%d");';
  assertEquals(flagsOf(code), ["no-c-format, range: 1..3, no-wrap"]);
  assertEquals(notesOf(code, ""), [[]]);
});

Deno.test("a format is guessed only from a placeholder that looks intended", () => {
  assertEquals(flagsOf('_("%d"); _("100% done"); _("a%20%d"); _("%d %");'), [
    "c-format",
    "",
    "",
    "",
  ]);
});

Deno.test("each C++ library adds its own formats", () => {
  const flags = (library: "qt" | "kde" | "boost") =>
    flagsOf('_("%1%"); _("{}");', { language: cLanguage("C++", { library }) });
  assertEquals(flags("qt"), ["qt-format", "c++-format"]);
  assertEquals(flags("kde"), ["kde-format", "c++-format"]);
  assertEquals(flags("boost"), ["boost-format", "c++-format"]);
});

Deno.test("a format reaches a string only through calls that pass it on", () => {
  const code = 'log(1, (p(_("a")))); log(1, q(_("b"))); log(_("c"));';
  assertEquals(flagsOf(code, { flags: ["log:2:c-format", "p:1:pass-c-format"] }), [
    "c-format",
    "",
    "",
  ]);
});

Deno.test("strings that cannot serve as their formats are reported", () => {
  assertEquals(extract('printf(_("50%"));').codes, ["format-invalid"]);
  assertEquals(extract('ngettext("%s", "%d", n);').codes, ["plural-format-mismatch"]);
  assertEquals(extract('ngettext("one", "%d", n);').codes, []);
});

Deno.test("each style check finds its fault, unless a comment turns it off", () => {
  const samples = [
    ["ellipsis-unicode", "Wait...", "1...9"],
    ["space-ellipsis", "Wait ...", "Wait..."],
    ["quote-unicode", "the 'a' key", "it's Jo's"],
    ["bullet-unicode", "* a\\n* b", "* a"],
    ["url", "see https://example.org", "see %s"],
    ["email", "ask a@example.org", "a@b"],
  ] as const;
  for (const [check, bad, good] of samples) {
    const codes = (code: string) => extract(code, { checks: [check] }).codes;
    assertEquals(codes(`_("${bad}"); _("${good}");`), ["message-style"], check);
    assertEquals(codes(`/* xgettext: no-${check}-check */ _("${bad}");`), [], check);
  }
});

Deno.test("the url check knows the schemes that GNU's does, and so passes http", () => {
  const warns = (text: string) => extract(`_("${text}");`, { checks: ["url"] }).codes.length > 0;
  const urls = ["<https://a.org>", "ftp://a.org", "irc://a.org", "ircs://a.org", "mailto:a@b"];
  assertEquals(urls.filter(warns), urls);
  assertEquals(["<http://a.org/>", "https://<host>", "mailto:a"].filter(warns), []);
});

Deno.test("for Qt, a string that is its own plural is qt-plural-format and no guess at C", () => {
  const code = 'tr("%n files"); tr("files"); ngettext("%d a", "%d a", n);';
  const flags = (language: ReturnType<typeof cLanguage>) =>
    flagsOf(code, { language, keywords: ["tr:1,1"] });
  assertEquals(flags(cLanguage("C++", { library: "qt" })), [
    "qt-plural-format",
    "qt-plural-format",
    "c-format",
  ]);
  assertEquals(flags(cLanguage("C++")), ["c-format", "", "c-format"]);
});
