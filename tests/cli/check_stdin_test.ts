import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import type { Diagnostic } from "../../mod.ts";
import { entry, header } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

const GOOD = header() + entry("a", "b");
const RENAMED_PLACEHOLDER = header() + entry("Hi {name}", "Hallo {Name}");
const BROKEN_FORMAT = header() + entry("%d", "%s", "c-format");

/** The set in `strict` raises a warning to an error, and the top level turns it off. */
const PROJECT = {
  ".git/HEAD": "",
  "msgkit.json": JSON.stringify({
    version: 1,
    checks: { "placeholder-mismatch": "off" },
    sets: [{
      catalogs: "strict/{language}/app.po",
      template: "strict/source.po",
      checks: { "placeholder-mismatch": "error" },
    }],
  }),
  "strict/de/app.po": GOOD,
};

async function findings(folder: Workspace, path: string | undefined, stdin: string) {
  const option = path === undefined ? [] : ["--stdin-filename", path];
  const { stdout } = await folder.run(["msgkit", "check", "--format=json", ...option, "-"], {
    stdin,
  });
  const diagnostics: Diagnostic[] = JSON.parse(stdout).diagnostics;
  return diagnostics.map(({ file, severity, code }) => `${file} ${severity} ${code}`);
}

Deno.test("standard input has the levels of its path's set, even before the file exists", async () => {
  using folder = new Workspace(PROJECT);
  const absolute = folder.path("strict/fr/app.po").replaceAll("\\", "/");
  for (const path of ["strict/de/app.po", "./strict/fr/app.po", absolute]) {
    assertEquals(await findings(folder, path, RENAMED_PLACEHOLDER), [
      `${path} error placeholder-mismatch`,
    ]);
  }
  assertEquals(await findings(folder, "other/fr.po", RENAMED_PLACEHOLDER), []);
  assertEquals([folder.list("strict"), folder.text("strict/de/app.po")], [["de"], GOOD]);
});

Deno.test("standard input has its path's language, or is a template if the path is one", async () => {
  using folder = new Workspace(PROJECT);
  const german = header("UTF-8", "Language: de\\n") + entry("a", "b");
  assertEquals(await findings(folder, "strict/de/app.po", german), []);
  assertEquals(await findings(folder, "strict/fr/app.po", german), [
    "strict/fr/app.po warning language-mismatch",
  ]);
  assertEquals(await findings(folder, "strict/source.po", BROKEN_FORMAT), []);
  assertEquals((await findings(folder, "strict/other.po", BROKEN_FORMAT)).length, 1);
});

Deno.test("the file that standard input stands for is not checked, nor are its neighbours", async () => {
  using folder = new Workspace({ "po/de.po": "broken", "po/fr.po": "broken" });
  assertEquals(
    await folder.output("msgkit check --stdin-filename po/de.po -", { stdin: GOOD }),
    "1 catalog: 0 errors, 0 warnings\n",
  );
});

Deno.test("text and annotations name the path that standard input stands for", async () => {
  using folder = new Workspace({ ".git/HEAD": "" });
  const line = "msgkit check - --stdin-filename=po/de.po", options = { stdin: BROKEN_FORMAT };
  assertMatch(await folder.failure(line, options), /^po\/de\.po:\d+:\d+: /);
  const { code, stdout } = await folder.run(line + " --format=github", options);
  assertEquals(code, 1);
  assertMatch(stdout, /^::error file=po\/de\.po,line=\d+,/);
});

Deno.test("without a path, standard input is <stdin> and has the top-level levels", async () => {
  using folder = new Workspace(PROJECT);
  assertEquals(await findings(folder, undefined, RENAMED_PLACEHOLDER), []);
  assertMatch(await folder.failure("msgkit check -", { stdin: "broken" }), /^<stdin>:1:/);
  const { stdout } = await folder.run("msgkit check --format=github -", { stdin: BROKEN_FORMAT });
  assertMatch(stdout, /^::error file=<stdin>,/);
});

Deno.test("--stdin-filename needs - and a file's path, and - must be alone", async () => {
  using folder = new Workspace({ "po/de.po": GOOD });
  for (
    const [words, reason] of [
      ["--stdin-filename po/de.po", "needs -"],
      ["--stdin-filename po/de.po po/de.po", "needs -"],
      ["- po/de.po", "the only file"],
      ["--stdin-filename po -", "the path of a file"],
      ["--stdin-filename new/ -", "the path of a file"],
      ["--stdin-filename= -", "the path of a file"],
    ]
  ) assertStringIncludes(await folder.failure("msgkit check " + words), reason);
});
