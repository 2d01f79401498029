import { assert, assertEquals } from "@std/assert";
import { denoFlags } from "../../cli/host/deno_flags.ts";
import { bundlePath } from "../../tools/build.ts";
import { entry, header } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

/** Two megabytes, with findings all through that quote from them. */
const CATALOG = header() + Array.from(
  { length: 40 },
  (_, n) =>
    entry(`Step ${n}: use --overwrite-all`, "Nimm --overwrite-al " + "Wort ".repeat(10_000)),
).join("");

/** The megabytes that are alive after each collection that `check` asks for. */
async function heapsOfCheck(count: number): Promise<number[]> {
  const paths = Array.from({ length: count }, (_, n) => `po/language${n}.po`);
  using folder = new Workspace(Object.fromEntries(paths.map((path) => [path, CATALOG])));
  const flags = denoFlags("msgkit").map((flag) => flag.replace("--v8-flags=", "$&--trace-gc,"));
  const { stdout } = await folder.spawn(Deno.execPath(), [
    "run",
    ...flags,
    bundlePath("msgkit"),
    "check",
  ]);
  return Array.from(stdout.matchAll(/Mark-Compact.* -> ([\d.]+) .* testing/g), ([, size]) => +size);
}

Deno.test("a large run collects as it goes, and keeps no catalog; a small one does not stop to", async () => {
  const heaps = await heapsOfCheck(40);
  assert(heaps.length >= 10 && Math.max(...heaps) < 18, String(heaps));
  assertEquals(await heapsOfCheck(6), []);
});
