import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { inRepository } from "../../tools/support/repository.ts";
import { Workspace } from "../support/workspace.ts";
import { serveAsJsr } from "./mock_jsr.ts";

const MANUAL = Deno.readTextFileSync(inRepository("docs", "guides", "installing.md"));

Deno.test("from JSR, beside a package.json, the manual's commands work and others are explained", async () => {
  await using registry = serveAsJsr();
  using folder = new Workspace({ "package.json": "{}", "a.js": '_("a")', "po/LINGUAS": "" });
  const deno = (line: string) => {
    const [action, ...rest] = line.split(" ");
    const args = [action, "--reload=" + registry.url, ...rest];
    return folder.spawn(Deno.execPath(), args, { env: { JSR_URL: registry.url } });
  };
  const run = await deno(/^deno (run .* jsr:\S*xgettext)/m.exec(MANUAL)![1] + " -o- a.js");
  assertStringIncludes(run.stdout, 'msgid "a"', run.stderr);
  const install = await deno(
    /^deno (install .* jsr:\S*msgkit)/m.exec(MANUAL)![1].replace(
      "-g",
      `-g --root ${folder.path("home")}`,
    ),
  );
  assertEquals(install.code, 0, install.stderr);
  const installed = await folder.spawn(folder.path("home/bin/msgkit"), ["extract", "a.js"], {
    env: { JSR_URL: registry.url },
  });
  assertStringIncludes(installed.stdout, "1 message", installed.stderr);
  assertEquals(folder.list(), ["a.js", "home", "package.json", "po"]);

  assertEquals((await deno("run -A jsr:@msgkit/gettext/msgkit --help")).code, 0);
  const plain = await deno("run -A jsr:@msgkit/gettext/xgettext -o- a.js");
  assertStringIncludes(plain.stdout, 'msgid "a"', plain.stderr);
  // Only TypeScript and XML need a package.
  folder.write("a.ts", '_("a")');
  for (const line of ["xgettext a.ts", "msgkit extract a.ts"]) {
    const { stderr } = await deno("run -A jsr:@msgkit/gettext/" + line);
    assertStringIncludes(stderr, "--no-config --no-lock");
    assert(!/fault in msgkit|\sat http/.test(stderr), stderr);
  }
});

Deno.test("from JSR, the plug-ins and the loader load without a bundler", async () => {
  await using registry = serveAsJsr();
  using folder = new Workspace({
    "use.js": `import vite from "jsr:@msgkit/gettext/vite";
      import esbuild from "jsr:@msgkit/gettext/esbuild";
      import { raw } from "jsr:@msgkit/gettext/webpack";
      console.log(vite().name, esbuild().name, raw);`,
  });
  const args = ["run", "-A", "--reload=" + registry.url, "use.js"];
  const run = await folder.spawn(Deno.execPath(), args, { env: { JSR_URL: registry.url } });
  assertEquals(run.stdout, "msgkit msgkit true\n", run.stderr);
});
