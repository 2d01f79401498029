import { assertEquals } from "@std/assert";
import { isLive, messageKey } from "../../lib/catalog/message.ts";
import { extractFiles } from "../../lib/extract/extract_files.ts";
import { withUsualSettings } from "../../lib/extract/usual_settings.ts";
import { inMemory } from "../support/memory_files.ts";

/** The codes of the warnings, and then each message. */
async function found(code: string, ...keywords: string[]): Promise<string[]> {
  const codes: string[] = [], { files } = inMemory({ "a.js": code });
  const messages = await extractFiles(
    files,
    ["a.js"],
    withUsualSettings({ keywords }),
    ({ code }) => codes.push(code),
  );
  return codes.concat(messages.filter(isLive).map((one) => messageKey(one).replace("\x04", "|")));
}

Deno.test("a built-in keyword gives way to the project's own, and takes the other calls", async () => {
  assertEquals(await found('_("a"); _("c", "b"); _("d", 1, 2)', "_:1,1t", "_:1c,2,2t"), [
    "a",
    "c|b",
    "d",
  ]);
  assertEquals(await found('gettext("domain", "a"); gettext("b")', "gettext:2"), ["a", "b"]);
  assertEquals(await found('C_("a", "note")', "C_:1,2t"), ["a"]);
});

Deno.test("a bare name does not take the context from a built-in keyword", async () => {
  assertEquals(await found('pgettext("c", "a")', "pgettext"), ["c|a"]);
});

Deno.test("two of the project's own keywords still clash", async () => {
  assertEquals(await found('_("a", "b")', "_", "_:2"), ["ambiguous-keyword", "a"]);
});
