// Compiles the fuzzy search in lib/merge/fuzzy/kernel/ into lib/merge/fuzzy/kernel_binary.ts.
// Usage: deno run -A tools/build_wasm.ts

import { encodeBase64 } from "@std/encoding";
import asc from "assemblyscript/asc";

const SOURCE_FOLDER = new URL("../lib/merge/fuzzy/kernel/", import.meta.url);
export const GENERATED_MODULE = new URL("../lib/merge/fuzzy/kernel_binary.ts", import.meta.url);

const COMPILER_OPTIONS = ["-O3", "--noAssert", "--runtime", "stub", "--enable", "simd"];

/** The compiler asks for `.ts` files. Ours end in `.as` so that Deno's tools pass them by. */
function readSource(name: string): string | null {
  if (!/^\w+\.ts$/.test(name)) return null;
  return Deno.readTextFileSync(new URL(name.replace(/\.ts$/, ".as"), SOURCE_FOLDER));
}

/** The text that the generated module should have. */
export async function generateKernelModule(): Promise<string> {
  let base64 = "";
  const { error, stderr } = await asc.main(
    ["main.ts", "--outFile", "kernel.wasm", "--use", "abort=", ...COMPILER_OPTIONS],
    {
      readFile: readSource,
      writeFile: (_name, binary) => void (base64 = encodeBase64(binary)),
      listFiles: () => [],
    },
  );
  if (error) throw new Error(`${error.message}\n${stderr}`);
  return "// Generated from kernel/*.as by tools/build_wasm.ts. Do not edit.\n" +
    `export const KERNEL_BASE64: string =\n  "${base64}";\n`;
}

if (import.meta.main) Deno.writeTextFileSync(GENERATED_MODULE, await generateKernelModule());
