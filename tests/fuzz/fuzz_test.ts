import { assert } from "@std/assert";
import { fuzzOnce, TARGETS } from "./fuzzer.ts";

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
