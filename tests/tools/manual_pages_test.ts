import { assertEquals } from "@std/assert";
import { basename } from "@std/path";
import { COMMAND_NAMES, SUBCOMMANDS } from "../../cli/commands.ts";
import { manualPages } from "../../tools/manual_pages.ts";

const pageNames = async (executable: string) =>
  (await manualPages(executable)).map(({ path }) => basename(path, ".1")).sort();

Deno.test("an executable has the manual pages of the commands that it gives", async () => {
  assertEquals(await pageNames("msgfmt"), ["msgfmt"]);
  assertEquals(
    await pageNames("msgkit"),
    [...COMMAND_NAMES, ...[...SUBCOMMANDS.keys()].map((word) => "msgkit-" + word)].sort(),
  );
});
