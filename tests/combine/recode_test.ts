import { assertEquals } from "@std/assert";
import { recode } from "../../lib/combine/recode.ts";
import { targetCharset } from "../../lib/combine/target_charset.ts";
import { parsePo } from "../../mod.ts";
import { entry, errorsOf, header, places } from "../support/catalogs.ts";

const refusal = (text, name) =>
  places(errorsOf(() => recode(parsePo(header() + text), targetCharset(name))));

Deno.test("a conversion whose result would read back differently is refused", () => {
  assertEquals(refusal(entry("a", "中"), "ISO-8859-1"), ["5 unencodable-character"]);
  assertEquals(refusal("#: \u2068a b\u2069:1\n" + entry("a"), "ASCII"), ["6 reference-with-space"]);
  assertEquals(refusal(entry("\u2014") + entry("\u2015"), "CP932"), ["8 duplicate-message"]);
});

Deno.test("a target that is not spelled as in a header is refused with the right spelling", () => {
  const [{ code, hint }] = errorsOf(() => targetCharset("latin1"));
  assertEquals([code, hint], ["unknown-charset", "use ISO-8859-1"]);
  assertEquals(errorsOf(() => targetCharset("EUC-TW"))[0].code, "unsupported-charset");
});
