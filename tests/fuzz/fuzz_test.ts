import { fuzzOnce, TARGETS } from "./fuzzer.ts";

for (const target of Object.keys(TARGETS)) {
  Deno.test(`damaged ${target} input gives a result or a diagnostic`, () => {
    for (let seed = 0; seed < 300; seed++) fuzzOnce(target, seed);
  });
}
