import { assert, assertEquals } from "@std/assert";
import { CONFIG_SHAPE, configSchema } from "../lib/project/config/keys.ts";
import { commandReference, REFERENCE_PATH } from "../tools/command_reference.ts";
import { inRepository } from "../tools/support/repository.ts";
import { filesUnder } from "../tools/support/files.ts";

const sources = ["lib", "cli"].flatMap((folder) => [...filesUnder(inRepository(folder))])
  .map((path) => Deno.readTextFileSync(path)).join("\n");

Deno.test("the command reference is current", async () => {
  assertEquals(
    Deno.readTextFileSync(REFERENCE_PATH),
    await commandReference(),
    "run: deno task docs",
  );
});

Deno.test("the schema is current, and the manual has a row for each of its keys", () => {
  assertEquals(Deno.readTextFileSync(inRepository("msgkit.schema.json")), configSchema());
  const page = Deno.readTextFileSync(inRepository("docs", "reference", "projects.md"));
  const set = CONFIG_SHAPE.properties.sets.items.properties;
  const keys = Object.keys(set).filter((key) => key !== "sources")
    .concat(Object.keys(set.sources.properties).map((key) => "sources." + key));
  const rows = page.match(/^\| `[^|]*/gm).join();
  assertEquals(keys.filter((key) => !rows.includes(`\`${key}\``)), []);
});

Deno.test("the list of diagnostics has the codes that the source has", () => {
  const page = Deno.readTextFileSync(inRepository("docs", "reference", "diagnostics.md"));
  const listed = [...page.matchAll(/^\| (`.*?) \|/gm)].flatMap((row) => row[1].match(/[a-z-]+/g)!);
  const made =
    /(?:code: |(?:catalogError|onFault|\.warn|\.error|finding)\(\s*(?:\w+,\s*)?)"([a-z-]+)"/g;
  const used = [...sources.matchAll(made)].map((match) => match[1]);
  assert(used.length > 40);
  assertEquals(used.filter((code) => !listed.includes(code)), []);
  assertEquals(listed.filter((code) => !sources.includes(`"${code}"`)), []);
});
