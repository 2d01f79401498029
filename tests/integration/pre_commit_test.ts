import { assertEquals, assertMatch } from "@std/assert";
import { inRepository } from "../../tools/support/repository.ts";
import { entry, header } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";
import { succeed, withoutDeno } from "./packed.ts";

Deno.test("pre-commit runs our hooks from a clone, and each stops a commit", async () => {
  const revision = (await succeed(inRepository(), "git", "rev-parse", "HEAD")).trim();
  const hooks = ["check", "fmt", "extract", "update"].map((name) => ({ id: "msgkit-" + name }));
  const catalog = (msgstr: string) =>
    header() + "#: src/a.c:1\n" + entry("%d files", msgstr, "c-format").slice(0, -1);
  using folder = new Workspace({
    "app/.pre-commit-config.yaml": JSON.stringify({
      repos: [{ repo: inRepository(), rev: revision, hooks }],
    }),
    "app/src/a.c": 'printf(_("%d files"), n);\n',
    "app/po/app.pot": catalog(""),
    "app/po/de.po": catalog("%d Dateien"),
  });
  const env = { ...withoutDeno(folder), PRE_COMMIT_HOME: folder.path("cache") };
  const shell = (script: string) => folder.spawn("/bin/sh", ["-ec", "cd app;" + script], { env });
  const commit = async (status: number) => {
    const { code, stderr } = await shell(
      "git add .; git -c user.name=t -c user.email=t@example.com commit -m m",
    );
    assertEquals(code, status, stderr);
    return stderr;
  };
  await shell("git init; pre-commit install");
  assertEquals((await commit(0)).match(/Passed$/gm)?.length, 4);

  folder.write("app/po/de.po", catalog("%d Dateien") + "\n\n");
  assertMatch(await commit(1), /msgkit fmt\.+Failed[^]*po\/de\.po: formatted/);

  folder.write("app/po/de.po", catalog("%s Dateien"));
  assertMatch(await commit(1), /msgkit check\.+Failed[^]*po\/de\.po:\d+.*\[format-type-mismatch\]/);

  folder.write("app/po/de.po", catalog("%d Dateien"));
  folder.write("app/src/b.c", '_("Open");\n');
  assertMatch(await commit(1), /extract --check\.+Failed/);

  folder.write("app/po/app.pot", catalog("") + "#: src/b.c:1\n" + entry("Open", ""));
  assertMatch(await commit(1), /extract --check\.+Passed[^]*update --check\.+Failed/);
});
