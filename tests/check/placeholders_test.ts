import { assertEquals } from "@std/assert";
import { checkUnflagged } from "../../lib/check/placeholders.ts";
import { assertCases, findingsOf } from "../support/findings.ts";

Deno.test("unflagged: a placeholder that is lost or renamed is found", () => {
  assertCases(checkUnflagged, [
    ["Edit %s", "Editar % s", "placeholder-mismatch"],
    ["%d days", "Tage", "placeholder-mismatch"],
    ["Field {num}", "Поле {номер}", "placeholder-mismatch@5"],
    ["On %{host}", "En %%{host}", "placeholder-mismatch@5"],
    ["In ${dir}", "In {dir}", "placeholder-mismatch@3"],
    ["Use --file {name}", "Nimm --file", "placeholder-mismatch"],
  ]);
});

Deno.test("unflagged: other spellings, prose, dates and metavariables are no fault", () => {
  assertCases(checkUnflagged, [
    ["%s has %d", "%2$02d: %1$s"],
    ["{0} left", "noch {0:N0}"],
    ["${a} in $b", "$a in ${b}"],
    ["%B %d, %Y", "%e. %B %Y"],
    ["%s is 5% water", "%s a 5 %d'eau"],
    ["%s: see the wiki", "%s: https://example.org/%d0%b0"],
    ["{share}% done", "%{share} bitti"],
    ["Pay ${price}", "{price} $ zahlen"],
    ["--log {file}  Write a log", "--log {Datei}  Protokoll"],
    ['Use ":profile start {fname}"', "Nimm :profile start <Datei>"],
    ["{none}", "{keine}"],
    ["In :file:`{prefix}/lib`", "Dans :file:`{préfixe}/lib`"],
  ]);
});

Deno.test("unflagged: a plural form may leave a placeholder out, but add none", () => {
  const entry = { msgid: "a day", msgidPlural: "%d days", msgstr: ["ein Tag", "%s Tage"] };
  assertEquals(findingsOf(checkUnflagged, entry).map(({ message }) => message), [
    'msgstr[1] adds "%s"',
  ]);
});
