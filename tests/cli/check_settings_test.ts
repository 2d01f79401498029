import { assertEquals, assertMatch } from "@std/assert";
import type { Diagnostic } from "../../mod.ts";
import { entry, header } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

const CATALOG = header() + entry("&Open", "Auf") + entry("_Find", "Suchen");
const PO = { catalogs: "po/{language}.po" }, UI = { catalogs: "ui/{language}.po" };
const LEVEL = { checks: { "accelerator-missing": "error" } };

const project = (config: object, files: Record<string, string> = { "po/de.po": CATALOG }) =>
  new Workspace({ "msgkit.json": JSON.stringify({ version: 1, sets: [PO], ...config }), ...files });

async function found(folder: Workspace, words = ""): Promise<string[]> {
  const { stdout } = await folder.run(`msgkit check --format=json ${words}`.trim());
  const diagnostics: Diagnostic[] = JSON.parse(stdout).diagnostics;
  return diagnostics.map(({ file, line = 0, code }) => `${file}:${line} ${code}`);
}

Deno.test("the accelerator mark comes from the option, the set or the top, in that order", async () => {
  using folder = project(
    { accelerator: "&", sets: [PO, { ...UI, accelerator: "_" }], ignore: ["lone.po"] },
    { "po/de.po": CATALOG, "ui/de.po": CATALOG, "lone.po": CATALOG },
  );
  const code = "accelerator-missing";
  assertEquals(await found(folder), [`po/de.po:5 ${code}`, `ui/de.po:8 ${code}`]);
  assertEquals(await found(folder, "lone.po"), [`lone.po:5 ${code}`]);
  assertEquals(await found(folder, "--check-accelerators ui"), [`ui/de.po:5 ${code}`]);
});

Deno.test("a level without a mark draws one warning, and fails nothing", async () => {
  using folder = project(LEVEL, { "po/de.po": CATALOG, "po/fr.po": CATALOG });
  assertEquals(await found(folder), ["msgkit.json:0 accelerator-unset"]);
  assertEquals((await folder.run("msgkit check")).code, 0);
  assertEquals(await found(folder, "--check-accelerators=~"), []);
  using off = project({ checks: { "accelerator-missing": "off" } });
  assertEquals(await found(off), []);
});

Deno.test("a level at the top needs a mark in only one set, and a set's own needs its own", async () => {
  const files = { "po/de.po": CATALOG, "ui/de.po": CATALOG }, marked = { ...UI, accelerator: "~" };
  using shared = project({ ...LEVEL, sets: [PO, marked] }, files);
  assertEquals(await found(shared), []);
  using own = project({ sets: [{ ...PO, ...LEVEL }, marked] }, files);
  assertEquals(await found(own), ["msgkit.json:0 accelerator-unset"]);
});

Deno.test("a mark is one punctuation character", async () => {
  using folder = project({ accelerator: "amp" });
  assertMatch(await folder.failure("msgkit check"), /accelerator cannot be "amp"/);
});

Deno.test("a region in small letters is reported once, also for a named file", async () => {
  using folder = project({}, { "po/pt_br.po": CATALOG });
  assertEquals(await found(folder), ["po/pt_br.po:0 catalog-misnamed"]);
  assertEquals(await found(folder, "po/pt_br.po"), ["po/pt_br.po:2 locale-name"]);
});

Deno.test("a name with a hyphen is wrong only where the runtime is known to want none", async () => {
  const files = { "po/pt-BR.po": CATALOG, "ui/pt-BR.po": CATALOG };
  using folder = project({ sets: [{ ...PO, compiler: "Meson" }, UI] }, files);
  assertEquals(await found(folder), ["po/pt-BR.po:2 locale-name"]);
});

Deno.test("the set's source language may copy its msgids", async () => {
  const copies = header() + [..."abcde"].map((n) => entry(`${n} the fee`, `${n} the fee`)).join("");
  const sets = [{ ...PO, sourceLanguage: "de" }];
  using folder = project({ sets }, { "po/de.po": copies, "po/fr.po": copies });
  assertEquals(await found(folder), ["po/fr.po:2 source-copied"]);
});
