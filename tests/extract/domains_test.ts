import { assertEquals } from "@std/assert";
import { extractFiles } from "../../lib/extract/extract_files.ts";
import { extract } from "../../lib/extract/mod.ts";
import { extractProject } from "../../lib/project/mod.ts";
import { header } from "../support/catalogs.ts";
import { inMemory } from "../support/memory_files.ts";
import { at, config, msgidsOf } from "../support/projects.ts";

const keywords = ["__:1,2d"];
const CALLS = `<?php __("Own", "shop"); __("Host", "core");
  __("Host too", "core"); __("None");
  __("Constant", DOMAIN); __("Built", "sh" . $op); __("Sibling", "admin");`;

Deno.test("a keyword with a domain argument takes its domain's calls, and those in doubt", () => {
  const read = (domain?: string) =>
    extract([{ file: "a.php", text: CALLS }], { keywords, domain }).messages.slice(1)
      .map(({ msgid }) => msgid);
  assertEquals(read("shop"), ["Own", "Constant", "Built"]);
  assertEquals(read().length, 7);
});

Deno.test("each domain that no set takes gets one warning, and its old messages leave", async () => {
  const set = (domain: string) => ({
    catalogs: `${domain}/{language}.po`,
    template: `${domain}/${domain}.pot`,
    sources: { include: ["a.php"] },
    keywords,
  });
  const { files } = inMemory({
    "a.php": CALLS,
    "shop/shop.pot": header("UTF-8") + at("a.php:1", "Host"),
    "shop/de.po": header("UTF-8"),
    "admin/de.po": header("UTF-8"),
    ...config(set("shop"), set("admin")),
  });
  const { diagnostics } = await extractProject(files);
  assertEquals(diagnostics.slice(0, 3).map(({ line, message }) => `${line}: ${message}`), [
    '1: a message with the domain "core" is not extracted (also at a.php:2)',
    "2: a message with no domain is not extracted",
    '1: a message with the domain "core" is not extracted (also at a.php:2)',
  ]);
  const template = new TextDecoder().decode(files.readFile("shop/shop.pot"));
  assertEquals(msgidsOf(template), ["Own", "Constant", "Built"]);
});

Deno.test("to xgettext, as to GNU's, such a keyword is a name that nothing has", async () => {
  const { files } = inMemory({ "a.php": CALLS });
  assertEquals(await extractFiles(files, ["a.php"], { keywords, omitHeader: true }, () => {}), []);
});
