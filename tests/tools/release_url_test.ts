import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { basename } from "@std/path";
import { bundlePath } from "../../tools/build.ts";
import { inRepository } from "../../tools/support/repository.ts";
import { sample, sampleText } from "../support/catalogs.ts";
import { IS_WINDOWS, Workspace } from "../support/workspace.ts";

const LOOPBACK = { hostname: "127.0.0.1", port: 0, onListen() {} };

/** The flags of the manual's command. */
const FLAGS = /deno run (.*) "\$RELEASE\/msgfmt\.js"/.exec(
  Deno.readTextFileSync(inRepository("docs", "guides", "installing.md")),
)![1].split(" ");

Deno.test("the bundles run and link from a URL that is redirected to another host, as a release's is", async () => {
  await using files = Deno.serve(LOOPBACK, (request) => {
    // The address that GitHub redirects to has neither the file's name nor its type.
    const name = new URL(request.url).searchParams.get("name")!;
    return new Response(Deno.readFileSync(bundlePath(name)), {
      headers: { "content-type": "application/octet-stream" },
    });
  });
  await using release = Deno.serve(
    LOOPBACK,
    (request) =>
      Response.redirect(
        `http://127.0.0.1:${files.addr.port}/asset/1234?name=${basename(request.url, ".js")}`,
      ),
  );
  using folder = new Workspace({
    "de.po": sample("de.po"),
    "app.pot": sample("app.pot"),
    "package.json": "{}",
  });
  const env = { DENO_DIR: folder.path("cache") };
  const run = (flags: string[], name: string, ...args: string[]) =>
    folder.spawn(Deno.execPath(), [
      "run",
      ...flags,
      `http://127.0.0.1:${release.addr.port}/v1/${name}.js`,
      ...args,
    ], { env });

  assertStringIncludes(
    (await run(["-RWE", "--no-prompt", "--no-config"], "msgen", "app.pot")).stderr,
    "Requires import access",
  );
  assertEquals(
    (await run(FLAGS, "msgmerge", "--previous", "de.po", "app.pot")).stdout,
    sampleText("expected/merged.po"),
  );
  assertEquals((await run(FLAGS, "msgfmt", "-o-", "de.po")).bytes, sample("expected/de.mo"));
  assert(!folder.list().includes("deno.lock"));

  assertEquals((await run(FLAGS, "msgkit", "link", "bin")).code, 0);
  const launcher = folder.path(IS_WINDOWS ? "bin/msgen.cmd" : "bin/msgen");
  assertEquals(
    (await folder.spawn(launcher, ["app.pot"], { env })).stdout,
    sampleText("expected/en.po"),
  );
});
