// The long fuzz run: deno task fuzz [--minutes 10] [--seed FIRST]

import { parseArgs } from "@std/cli/parse-args";
import { fuzzOnce, TARGETS } from "./fuzzer.ts";

const SLOW_MILLISECONDS = 2000;

const { minutes, seed: first } = parseArgs(Deno.args, { default: { minutes: 10, seed: 1000 } });
const end = performance.now() + minutes * 60_000;
let seed = first;
for (; performance.now() < end; seed++) {
  for (const target of Object.keys(TARGETS)) {
    const start = performance.now();
    fuzzOnce(target, seed);
    if (performance.now() - start > SLOW_MILLISECONDS) {
      throw new Error(`${target} is slow at seed ${seed}`);
    }
  }
}
console.log(`no finding in ${seed - first} inputs for each of ${Object.keys(TARGETS).join(", ")}`);
