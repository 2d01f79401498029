import { KERNEL_BASE64 } from "./kernel_binary.ts";

/** What `kernel/main.as` exports. Addresses are byte offsets into `memory`. */
export interface Kernel {
  memory: { readonly buffer: ArrayBuffer };
  /** Makes room for the texts. `memory.buffer` must be read afresh afterwards. */
  reserveTexts(count: number, byteCount: number): void;
  textsAddress(): number;
  bytesAddress(): number;
  charactersAddress(): number;
  /** Indexes the texts: the first `candidateCount` are candidates, and the rest are queries. */
  prepare(candidateCount: number): void;
  /** The index of the best among a query's first `limit` candidates, or -1. */
  search(query: number, threshold: number, limit: number): number;
  /** The score of the last search's winner. */
  winningScore(): number;
  /** How many candidates could win. Each is three doubles: its index, score and claim in a tie. */
  listContenders(query: number, threshold: number): number;
  contendersAddress(): number;
}

/** Memory never shrinks, so only a small kernel is worth keeping for the next search. */
const REUSED_SIZE = 4 * 1024 * 1024;

let compiled: WebAssembly.Module | undefined;
let spare: Kernel | undefined;

/** Lends a kernel. Reserving texts clears whatever it did before. */
export function withKernel<Result>(use: (kernel: Kernel) => Result): Result {
  compiled ??= new WebAssembly.Module(decodeBase64(KERNEL_BASE64));
  const kernel = spare ?? new WebAssembly.Instance(compiled).exports as unknown as Kernel;
  spare = undefined;
  const result = use(kernel);
  if (kernel.memory.buffer.byteLength <= REUSED_SIZE) spare = kernel;
  return result;
}

function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  // Deno takes over a millisecond to load `atob`, but Node 20 has nothing else.
  if (typeof Uint8Array.fromBase64 === "function") return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
