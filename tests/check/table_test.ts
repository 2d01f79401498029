import { assert, assertEquals, assertMatch } from "@std/assert";
import { checkMessages } from "../../lib/check/check_messages.ts";
import { adjustableCodes } from "../../lib/check/codes.ts";
import { checkCompiled } from "../../lib/check/msgfmt.ts";
import { msgfmtChecks } from "../../lib/check/msgfmt_table.ts";
import type { CheckSettings } from "../../lib/check/options.ts";
import { allChecks, checkCodes } from "../../lib/check/table.ts";
import { parsePo } from "../../mod.ts";
import { filesUnder } from "../../tools/support/files.ts";
import { inRepository } from "../../tools/support/repository.ts";
import { entry, header } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

Deno.test("every code has a row in a table of the manual", () => {
  const firstCells = [...filesUnder(inRepository("docs"))].filter((path) => path.endsWith(".md"))
    .flatMap((path) => Deno.readTextFileSync(path).match(/^\| `[^|]*/gm) ?? []).join();
  assertEquals(checkCodes().filter((code) => !firstCells.includes(`\`${code}\``)), []);
});

Deno.test("levels can name each code, which is listed once", () => {
  assertEquals(checkCodes().filter((code) => !adjustableCodes().includes(code)), []);
  assertEquals(adjustableCodes(), [...new Set(adjustableCodes())]);
});

Deno.test("each row has one function, and only msgfmt's part has rows for msgfmt", () => {
  for (const { codes, perEntry, perHeader, perCatalog, perFile } of allChecks()) {
    assertEquals([perEntry, perHeader, perCatalog, perFile].filter(Boolean).length, 1, codes[0]);
  }
  assertEquals(allChecks().filter(({ when }) => when.msgfmt), msgfmtChecks());
});

Deno.test("each purpose runs its own checks", () => {
  const { messages } = parsePo(
    header("UTF-8", "Plural-Forms: nplurals=x; plural=0;\\n") + entry("a\\n", "b") +
      entry("%d", "%s", "c-format") + entry("<b>c</b>", "<b>d") + entry("Hi {x}", "{y}") +
      entry("e", "#-#-#-#-#"),
  );
  const found = (settings: CheckSettings) =>
    [...new Set(checkMessages(messages, settings).map(({ code }) => code))].join(" ");
  const usual = "newline-mismatch format-type-mismatch";
  assertEquals(found({ purpose: "template" }), "newline-mismatch");
  assertEquals(
    found({ purpose: "compile", header: false, format: false }),
    "plural-forms-invalid newline-mismatch",
  );
  assertEquals(found({ purpose: "compile" }), `plural-forms-invalid ${usual} merge-conflict`);
  assertEquals(found({ purpose: "msgfmt" }), `plural-forms-invalid header-field-missing ${usual}`);
  assertEquals(found({ purpose: "library", header: false }), `${usual} markup-unbalanced`);
  assertEquals(
    found({ purpose: "full" }),
    `plural-forms-invalid ${usual} markup-unbalanced placeholder-mismatch merge-conflict`,
  );
});

Deno.test("msgfmt gets its findings entry by entry", () => {
  const { messages } = parsePo(entry("%d\\n", "%s", "c-format") + header() + entry("a\\n", "b"));
  assertMatch(
    checkCompiled(messages, {}).map(({ code }) => code).join(" "),
    /^newline-mismatch format-type-mismatch (?:header-field-missing )+newline-mismatch$/,
  );
});

Deno.test("a row cannot hold a check that reports a code which it does not declare", async () => {
  using folder = new Workspace({
    "rows.ts": `
      import { checkAccelerator } from "${import.meta.resolve("../../lib/check/accelerators.ts")}";
      import { row } from "${import.meta.resolve("../../lib/check/row.ts")}";
      const rest = { when: {}, perEntry: checkAccelerator };
      row({ codes: ["accelerator-missing", "accelerator-repeated"], ...rest });
      // @ts-expect-error
      row({ codes: ["accelerator-missing"], ...rest });`,
  });
  const { success, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["check", "--no-config", folder.path("rows.ts")],
  }).output();
  assert(success, new TextDecoder().decode(stderr));
});
