import { assert, assertEquals } from "@std/assert";
import { formatLanguage } from "../../lib/format/registry.ts";
import { checkFormatPair } from "../../lib/format/compare_strings.ts";
import { braceSamples } from "../differential/format_samples/brace.ts";
import { seededRandom } from "../../tools/support/random.ts";

const OPTIONS = { strict: true, tolerant: true };

Deno.test("nesting is allowed to 100 levels and refused beyond", () => {
  for (const [name, open, close] of [["java", "{0,choice,0#", "}"], ["kde-kuit", "<b>", "</b>"]]) {
    const codes = [100, 101, 2000].map((depth) =>
      formatLanguage(name).parse(open.repeat(depth) + close.repeat(depth), "source").problem?.code
    );
    assertEquals(codes, [undefined, "format-too-complex", "format-too-complex"]);
  }
});

Deno.test("a huge argument number gives a short problem", () => {
  for (const number of ["4000000000", "7".repeat(100_000)]) {
    for (const name of ["python-brace", "c++", "java", "csharp", "rust", "kde", "kde-kuit"]) {
      const translation = name.startsWith("kde") ? `%${number}` : `{${number}}`;
      const problem = checkFormatPair(formatLanguage(name), "x", translation, OPTIONS);
      assert(problem && problem.message.length < 200, name);
    }
  }
});

Deno.test("any text gives ordered spans and problems that lie within it", () => {
  const random = seededRandom(1);
  for (const [name, { alphabet, tokens }] of Object.entries(braceSamples)) {
    const language = formatLanguage(name);
    for (let n = 0; n < 500; n++) {
      const source = tokens(random).join(""), cut = random.below(source.length);
      const text = source.slice(0, cut) + random.pick(alphabet) + source.slice(cut + n % 3);
      for (const dialect of ["source", "tolerant"]) {
        const bounds = [0, ...language.parse(text, dialect).directives, text.length];
        assertEquals(bounds, bounds.toSorted((a, b) => a - b), text);
      }
      const offset = checkFormatPair(language, source, text, OPTIONS)?.offset ?? 0;
      assert(offset >= 0 && offset < text.length, text);
    }
  }
});
