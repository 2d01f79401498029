import { assertEquals } from "@std/assert";
import { parsePo } from "../../mod.ts";
import { checkConflicts } from "../../lib/check/conflicts.ts";
import type { Finding } from "../../lib/check/finding.ts";
import { entry } from "../support/catalogs.ts";

const MARKED = "#-#-#-#-#  ours  #-#-#-#-#";

function found(text: string, useFuzzy?: boolean) {
  const findings: Finding[] = [];
  checkConflicts(parsePo(text).messages, findings, { useFuzzy });
  return findings.map(({ severity, form }) => [severity, form]);
}

Deno.test("a merge marker is an error only where it would be compiled", () => {
  assertEquals(found(entry("a", MARKED)), [["error", 0]]);
  assertEquals(found(entry("a", MARKED, "fuzzy")), [["warning", 0]]);
  assertEquals(found(entry("a", MARKED, "fuzzy"), true), [["error", 0]]);
  assertEquals(found(`msgid "a" msgid_plural "b" msgstr[0] "A" msgstr[1] "${MARKED}"`), [[
    "error",
    1,
  ]]);
  assertEquals(found(`# ${MARKED}\n` + entry("", "Language: de\\n")), [["warning", 0]]);
  assertEquals(found(`#~ msgid "a"\n#~ msgstr "${MARKED}"\n`), []);
});
