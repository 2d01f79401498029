import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { batchFiles } from "../../cli/install/batch_file.ts";
import { windowsTest, Workspace } from "../support/workspace.ts";

Deno.test("a .cmd launcher is ASCII, which every code page reads alike", () => {
  const [[, text], [letters]] = batchFiles("msgen", "", [], ["C:\\Jörg\\中ö\\deno.exe"]);
  assert(/^\p{ASCII}+$/u.test(text), text);
  assert(letters.endsWith("-ö中.txt"), letters);
});

windowsTest("a .cmd launcher runs from and with paths in any script", async () => {
  const [deno, script] = ["Jörg 中 (1)/deno.exe", "Жж 100%/main.js"];
  using folder = new Workspace({
    [deno]: Deno.readFileSync(Deno.execPath()),
    [script]: "console.log(Deno.args[0]); Deno.exit(7);",
  });
  const files = batchFiles("tool", "", [], [folder.path(deno), "run", folder.path(script)]);
  for (const [name, text] of files) folder.write("bïn/" + name, text);
  const run = () => folder.spawn(folder.path("bïn/tool.cmd"), ["é 文"]);
  const { code, stdout, stderr } = await run();
  assertEquals([code, stdout], [7, "é 文\n"], stderr);

  Deno.removeSync(folder.path("bïn/" + files[1][0]));
  const alone = await run();
  assertEquals(alone.code, 1);
  assertStringIncludes(alone.stderr, "msgkit link");
});
