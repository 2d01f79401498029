import { assert } from "@std/assert";
import { LANGUAGE_NAMES } from "../../lib/extract/registry.ts";
import { utf8 } from "../support/catalogs.ts";
import { fuzzOnce, TARGETS } from "./fuzzer.ts";
import { SOURCE_SEEDS } from "./source_seeds.ts";
import { extractChecked } from "./sources.ts";

const INPUTS = 300;
/** With fewer accepted, little past the first check is tried. With fewer refused, little is damaged. */
const LEAST_ACCEPTED = 40, LEAST_REFUSED = 10;

for (const target of Object.keys(TARGETS)) {
  Deno.test(`damaged ${target} input gives a result or a diagnostic`, () => {
    let accepted = 0;
    for (let seed = 0; seed < INPUTS; seed++) if (fuzzOnce(target, seed)) accepted++;
    assert(
      accepted >= LEAST_ACCEPTED && INPUTS - accepted >= LEAST_REFUSED,
      `${accepted} of ${INPUTS} inputs were accepted`,
    );
  });
}

Deno.test("every source language has a seed that gives messages", () => {
  for (const name of LANGUAGE_NAMES) {
    const messages = extractChecked(name, utf8(SOURCE_SEEDS[name]), { keywords: ["_"] });
    assert(messages !== undefined && messages.length > 1, name);
  }
});
