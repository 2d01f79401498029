// The fuzzy search, in AssemblyScript. tools/build_wasm.ts compiles it into ../kernel_binary.ts.
//
// WebAssembly gives 64-bit words and SIMD, and is quick from its first call. An engine swaps in
// optimized code only between calls, so long jobs are loops over functions that return often.

import { countClasses } from "./histogram";
import { reserveLcs } from "./lcs";
import { indexRuns } from "./runs";
import { reserveSearch } from "./search";
import { sortCandidates } from "./texts";

export { contendersAddress, listContenders, search, winningScore } from "./search";
export { bytesAddress, charactersAddress, reserveTexts, textsAddress } from "./texts";

export function prepare(candidateCount: i32): void {
  sortCandidates(candidateCount);
  indexRuns();
  countClasses();
  reserveLcs();
  reserveSearch();
}
