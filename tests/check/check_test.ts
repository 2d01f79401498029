import { assertEquals, assertStringIncludes } from "@std/assert";
import { check, type CheckOptions, parsePo } from "../../mod.ts";
import { entry, header, sample } from "../support/catalogs.ts";

const RUSSIAN = "nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 ? 1 : 2;";
const withRule = (rule: string) => header("UTF-8", `Plural-Forms: ${rule}\\n`);
const files = (flags: string, ...forms: string[]) =>
  `#, ${flags}\nmsgid "a file"\nmsgid_plural "%d files"\n` +
  forms.map((form, i) => `msgstr[${i}] "${form}"\n`).join("");
const errors = (po: string, options?: CheckOptions) =>
  check(parsePo(po), options).filter(({ severity }) => severity === "error");
const codes = (po: string, options?: CheckOptions) => errors(po, options).map(({ code }) => code);

Deno.test("a sound catalog has no findings", () => {
  assertEquals(check(parsePo(sample("de.po"))), []);
});

Deno.test("missing and unfilled header fields are warnings", () => {
  const found = check(parsePo(header("UTF-8", "Project-Id-Version: PACKAGE VERSION\\n")));
  assertEquals(new Set(found.map(({ severity }) => severity)), new Set(["warning"]));
  assertEquals(found.slice(0, 2).map(({ code }) => code), [
    "header-field-unset",
    "header-field-missing",
  ]);
});

Deno.test("newlines at either end must agree, whatever the options", () => {
  const options = { header: false, format: false };
  assertEquals(errors(entry("a\\n", "\\nb"), options).map(({ message }) => message), [
    "msgstr starts with \\n but msgid does not",
    "msgid ends with \\n but msgstr does not",
  ]);
});

Deno.test("fuzzy entries are checked only when they are used", () => {
  const po = header() + entry("%d", "%s", "fuzzy, c-format");
  assertEquals([codes(po), codes(po, { useFuzzy: true })], [[], ["format-type-mismatch"]]);
});

Deno.test("a form that stands for many numbers must show the number, and some are named", () => {
  const [error] = errors(withRule(RUSSIAN) + files("c-format", "one", "%d", "%d"));
  assertStringIncludes(error.message, "msgstr[0] (for n = 1, 21, 31, 41, ...)");
  assertStringIncludes(error.message, 'lacks "%d"');
});

Deno.test("a form for one number may leave it out", () => {
  assertEquals(codes(withRule("nplurals=2; plural=n!=1;") + files("c-format", "one", "%d")), []);
  assertEquals(codes(withRule(RUSSIAN) + files("c-format, range: 1..20", "one", "%d", "%d")), []);
  assertEquals(codes(withRule(RUSSIAN) + files("c-format, range: 1..21", "one", "%d", "%d")), [
    "format-missing-argument",
  ]);
  assertEquals(codes(files("c-format", "one", "many"), { header: false }), []);
});

Deno.test("the plural rule must exist, parse, stay in range and fit the entries", () => {
  const pair = files("fuzzy-not", "a", "b");
  assertEquals(codes(header() + pair), ["plural-forms-missing"]);
  assertEquals(codes(withRule(RUSSIAN) + pair), ["plural-count"]);
  assertEquals(codes(withRule("nplurals=9999; plural=0;")), ["too-many-forms"]);
  assertEquals(
    [
      "nplurals=X; plural=0;",
      "nplurals=2; plural=n>;",
      "nplurals=2; plural=n;",
      "nplurals=2; plural=1/n;",
    ].map((rule) => errors(withRule(rule))[0].message),
    [
      "nplurals is not a number",
      "the plural expression is not valid: it is cut short",
      "the plural expression gives 2 for n = 2, but nplurals is 2",
      "the plural expression divides by zero for n = 0",
    ],
  );
});

Deno.test("a rule is tried as far as its constants reach", () => {
  assertStringIncludes(
    errors(withRule("nplurals=2; plural=n>900 ? 2 : 0;"))[0].message,
    "for n = 901",
  );
  const failing = (test: string) =>
    errors(withRule(`nplurals=2; plural=${test} ? 2 : 0;`))[0].message;
  assertStringIncludes(failing("n>800 && n%100==99"), "for n = 899");
  assertStringIncludes(failing("n%31==30 && n%29==28"), "for n = 898");
});

Deno.test("what the language accepts passes, although GNU refuses it", () => {
  assertEquals(
    codes(header() + entry("%f", "%lf", "c-format") + entry("{a}", "{a!r}", "python-brace-format")),
    [],
  );
});

Deno.test("a stray percent sign gets a hint", () => {
  assertStringIncludes(errors(header() + entry("%d%%", "%d %", "c-format"))[0].hint!, "%%");
});

Deno.test("an accelerator must be kept, once", () => {
  const po = header() + entry("&a", "b") + entry("&c", "&d &e") + entry("&f", "&g && h") +
    entry("&i &j", "k");
  assertEquals(codes(po, { accelerator: "&" }), ["accelerator-missing", "accelerator-repeated"]);
});

Deno.test("the compatibility check finds empty, fuzzy and plural entries", () => {
  const po = withRule("nplurals=1; plural=0;") + entry("a") + entry("b", "c", "fuzzy") +
    files("x", "d");
  assertEquals(codes(po, { compatibility: true }), Array(3).fill("xopen-incompatible"));
});
