import { assertEquals } from "@std/assert";
import { FORMAT_NAMES } from "../../lib/catalog/flags.ts";
import { type FormatStates, guessFormats } from "../../lib/extract/core/format_detection.ts";
import { formatLanguage } from "../../lib/format/registry.ts";
import { seededRandom } from "../../tools/support/random.ts";

Deno.test("a guess that spares the parser agrees with it", () => {
  const random = seededRandom(1);
  const pieces = "%s|%s|%d|%(a)s|%(b)s|%(a)d|%y|a|1|$|<|>|(|)|\n|{0}|{a}|~".split("|");
  for (const format of FORMAT_NAMES) {
    for (let round = 0; round < 300; round++) {
      const text = Array.from({ length: random.below(5) }, () => random.pick(pieces)).join("");
      const { problem, directives } = formatLanguage(format).parse(text, "source");
      const expected = problem ? "impossible" : directives.length > 0 ? "possible" : undefined;
      const states: FormatStates = new Map();
      guessFormats(states, [format], text, false);
      assertEquals(states.get(format), expected, `${format}: ${text}`);
    }
  }
});
