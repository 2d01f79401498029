import { assert } from "@std/assert";
import { GENERATED_MODULE, generateKernelModule } from "../../tools/build_wasm.ts";

Deno.test("the generated fuzzy kernel is what its source compiles to", async () => {
  assert(
    Deno.readTextFileSync(GENERATED_MODULE) === await generateKernelModule(),
    "kernel_binary.ts is out of date: run `deno run -A tools/build_wasm.ts`",
  );
});
