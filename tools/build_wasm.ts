// Compiles the fuzzy search in lib/merge/fuzzy/kernel/ into lib/merge/fuzzy/kernel_binary.ts.
// Usage: deno run -A tools/build_wasm.ts

import { encodeBase64 } from "@std/encoding";
import asc from "assemblyscript/asc";
import { Transform } from "assemblyscript/transform";

const SOURCE_FOLDER = new URL("../lib/merge/fuzzy/kernel/", import.meta.url);
export const GENERATED_MODULE = new URL("../lib/merge/fuzzy/kernel_binary.ts", import.meta.url);

const COMPILER_OPTIONS = ["-O3", "--noAssert", "--runtime", "stub", "--enable", "simd"];

/** The compiler asks for `.ts` files. Ours end in `.as` so that Deno's tools pass them by. */
function readSource(name: string): string | null {
  if (!/^\w+\.ts$/.test(name)) return null;
  return Deno.readTextFileSync(new URL(name.replace(/\.ts$/, ".as"), SOURCE_FOLDER));
}

/**
 * Engines optimize a function only between calls. Inlining a hot function into its one caller, a
 * loop that runs once, would leave it unoptimized, so only `@inline` and accessors are inlined.
 */
class KeepFunctions extends Transform {
  override afterCompile(module: Parameters<NonNullable<Transform["afterCompile"]>>[0]): void {
    for (let index = 0; index < module.getNumFunctions(); index++) {
      const { name } = this.binaryen.getFunctionInfo(module.getFunctionByIndex(index));
      if (name.includes("#")) continue;
      this.binaryen.setPassArgument("no-inline", name);
      module.runPasses(["no-inline"]);
    }
  }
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
      transforms: [KeepFunctions as unknown as Transform],
    },
  );
  if (error) throw new Error(`${error.message}\n${stderr}`);
  return "// Generated from kernel/*.as by tools/build_wasm.ts. Do not edit.\n" +
    `export const KERNEL_BASE64: string =\n  "${base64}";\n`;
}

if (import.meta.main) Deno.writeTextFileSync(GENERATED_MODULE, await generateKernelModule());
