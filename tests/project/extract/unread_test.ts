import { assertEquals, assertMatch } from "@std/assert";
import { initProject } from "../../../lib/project/commands/init.ts";
import { extractProject, updateProject } from "../../../lib/project/mod.ts";
import { header } from "../../support/catalogs.ts";
import { inMemory } from "../../support/memory_files.ts";
import { at } from "../../support/projects.ts";

const TEMPLATE = header("UTF-8") + at("src/a.c:1", "Open");

function projectWith(more: Record<string, string>, sources = {}, top: object = { unread: "fail" }) {
  const set = {
    catalogs: "po/{language}.po",
    template: "po/app.pot",
    keywords: ["say"],
    sources: { include: ["src"], ...sources },
  };
  return inMemory({
    "msgkit.json": JSON.stringify({ version: 1, ...top, sets: [set] }),
    "src/a.c": '_("Open");',
    "po/app.pot": TEMPLATE,
    "po/de.po": TEMPLATE,
    ...more,
  }).files;
}

async function checked(...args: Parameters<typeof projectWith>) {
  const { diagnostics } = await extractProject(projectWith(...args), { check: true });
  return diagnostics.map(({ severity, code }) => `${severity} ${code}`);
}

const FAILS = ["warning source-skipped", "error source-unread"];
const PAGE = { "src/page.erb": '<%= _("New") %>' };

Deno.test("a check fails for a file with marked strings that was not read, and names it", async () => {
  for (const text of ['<%= _("New") %>', '<%= say("New") %>', '{{t "New"}}', '(G_ "New")']) {
    assertEquals(await checked({ "src/page.erb": text }), FAILS, text);
  }
  const { diagnostics } = await extractProject(projectWith(PAGE), { check: true });
  assertMatch(diagnostics[1].message, /1 file were not read: src\/page\.erb$/);
});

Deno.test("a file without marks, and a run that is no check, fail nothing", async () => {
  assertEquals(await checked({ "src/page.erb": 'essay("New")' }), []);
  assertEquals(await checked({ "src/tool.rb": "puts 1" }), ["warning unsupported-language"]);
  const { diagnostics } = await extractProject(projectWith(PAGE));
  assertEquals(diagnostics.map(({ severity }) => severity), ["warning"]);
});

Deno.test("a file that is known or excluded fails nothing", async () => {
  assertEquals(await checked(PAGE, { known: ["**/*.erb"] }), []);
  assertEquals(await checked(PAGE, { exclude: ["**/*.erb"] }), []);
});

Deno.test("a file outside the sources counts if messages are kept from it", async () => {
  const more = {
    "data/menu.yml": 'label: "Shut"',
    "po/app.pot": TEMPLATE + at("data/menu.yml:1", "Shut"),
  };
  assertEquals(await checked(more), FAILS);
  assertEquals(await checked(more, { known: ["data"] }), []);
  assertEquals(await checked(more, { exclude: ["data"] }), ["warning source-skipped"]);
});

Deno.test("a file that is read as another language counts if its own has more", async () => {
  const languages = { "src/*.js": "C" };
  assertEquals(await checked({ "src/b.js": "_('New')" }, { languages }), FAILS);
  assertEquals(await checked({ "src/b.js": "count('New')" }, { languages }), []);
});

Deno.test("a configuration without the key only warns, and init writes the key", async () => {
  assertEquals(await checked(PAGE, {}, {}), ["warning source-skipped"]);
  const { files } = inMemory({
    "src/a.c": '_("Open");',
    "po/app.pot": TEMPLATE,
    "po/de.po": TEMPLATE,
    ...PAGE,
  });
  const lastCode = async (sources?: string[]) =>
    (await extractProject(files, { check: true, sources })).diagnostics.at(-1)?.code;
  assertEquals(await lastCode(["src"]), "source-unread");
  await initProject(files, { top: ".", languages: [], force: false, itsFolders: [] });
  assertEquals(await lastCode(), "source-unread");
});

Deno.test("update's check fails too where it extracts by itself", async () => {
  const sets = [{ catalogs: "po/{language}.po", sources: { include: ["src"] } }];
  const files = projectWith({
    ...PAGE,
    "msgkit.json": JSON.stringify({ version: 1, unread: "fail", sets }),
  });
  const { diagnostics } = await updateProject(files, { check: true });
  assertEquals(diagnostics.at(-1)?.code, "source-unread");
});

Deno.test("a page of Smarty or Twig is unread only for marks outside its tags", async () => {
  const script = '<script>f( _("New") )</script>', languages = { "**/*.html": "Twig" };
  const isUnread = async (file: string, text: string) =>
    (await checked({ [file]: text }, { languages })).includes("error source-unread");
  assertEquals(await isUnread("src/a.tpl", '{t}Open{/t}{_("Open")}{* _("Old") *}'), false);
  assertEquals(await isUnread("src/a.tpl", "{t}Open{/t}" + script), true);
  assertEquals(await isUnread("src/a.html", "{{ 'Open'|trans }}" + script), true);
});
