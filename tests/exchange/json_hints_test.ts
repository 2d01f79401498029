import { assertStringIncludes } from "@std/assert";
import { readJson } from "../../lib/exchange/json.ts";
import { errorsOf, utf8 } from "../support/catalogs.ts";

Deno.test("the hint for JSON that is not valid fits the fault", () => {
  const cases = [["[{},\n]", "comma"], ["// a\n[]", "comments"], ['["a "b""]', "quote"]];
  for (const [text, word] of cases) {
    assertStringIncludes(errorsOf(() => readJson(utf8(text), "a.json"))[0].hint!, word);
  }
});
