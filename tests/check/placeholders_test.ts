import { assertEquals, assertMatch } from "@std/assert";
import { createMessage } from "../../lib/catalog/message.ts";
import { checkFormats } from "../../lib/check/format.ts";
import { checkApostrophes } from "../../lib/check/placeholders/apostrophes.ts";
import { checkDatePattern } from "../../lib/check/placeholders/dates.ts";
import { checkUnflagged } from "../../lib/check/placeholders/mismatch.ts";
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

Deno.test("unflagged: a placeholder that is added to plain prose is found", () => {
  assertCases(checkUnflagged, [
    ["cannot read it", "kann %s nicht lesen", "placeholder-mismatch@5"],
    ["Welcome", "Hallo {name}", "placeholder-mismatch@6"],
    ["Half price", "50% des Preises"],
    ["Five percent off", "%5 indirim"],
    ["loan.due", "Fällig am {date}"],
    ["Short date", "%d.%m.%Y"],
    ["Give a <file>", "Nenne eine {Datei}"],
    ["A list is needed", "{поз} должно быть списком"],
  ]);
});

Deno.test("unflagged: printf's placeholders are held to their number and order", () => {
  assertCases(checkUnflagged, [
    ["Put %s on %d", "Auf %d %s", "placeholder-mismatch@4"],
    ["Open %s", "%s: %s", "placeholder-mismatch@4"],
    ["%s and %s", "%s und", "placeholder-mismatch"],
    ["Put %s on %d", "Auf %2$d %1$s"],
    ["%.1f of %s", "%.1f von %s"],
    ["See %s", "https://example.org/%C3%A4 und %s"],
  ]);
});

Deno.test("a numbered placeholder without its $ is found, with a flag too", () => {
  assertCases(checkUnflagged, [
    ["%1$s of %2$d", "%1$s von %2d", "placeholder-mismatch@9"],
    ["%s of %s", "%2s: %1s", "placeholder-mismatch@0"],
    ["%d:%d", "%d:%2d"],
    ["Name: %s", "Name: %1s"],
    ["%s %2s", "%s %2s!"],
  ]);
  const messagesOf = (msgstr: string) =>
    findingsOf(checkUnflagged, { msgid: "%1$s of %2$s", msgstr: [msgstr], flags: ["c-format"] })
      .map(({ message }) => message);
  assertEquals(messagesOf("%2s: %1s"), ['msgstr has "%2s", which lacks the "$" of "%2$s"']);
  // The flag's own check reports this one.
  assertEquals(messagesOf("%1$s: %2s"), []);
});

Deno.test("unflagged: %1 and empty braces are placeholders", () => {
  assertCases(checkUnflagged, [
    ["Saved to %1.", "In % 1.", "placeholder-mismatch"],
    ["Shelf %1", "Regal %2", "placeholder-mismatch@6"],
    ["{} of {}", "{} von", "placeholder-mismatch"],
    ["Hi {user.name}", "Hi {user.nom}", "placeholder-mismatch@3"],
    ["%1 in %2", "In %2: %1"],
    ["%1% done", "%%1 bitti"],
    ["%1 seconds", "%1s"],
    ["%1 is 50%", "%1 %50"],
    ["%1 is 2.5%", "%1 %2,5"],
    ["{} of {}", "{1}: {0}"],
    ["Blocks have braces", "Blöcke stehen in `{}`"],
  ]);
});

Deno.test("unflagged: @name and its kin count only in a catalog that is full of them", () => {
  assertCases(checkUnflagged, [
    ["Hello, @name", "Hallo, @Name", "placeholder-mismatch@7"],
    ["Lent to %user", "An %Benutzer", "placeholder-mismatch@3"],
    ['@who: <a href=":url">x</a>', '@who: <a href=":URL">x</a>', "placeholder-mismatch@15"],
    ["Delete %file from %dir", "Aus %dir %file löschen"],
    ["Page of @name", "@names Seite"],
    ["Ask @name", "@name fragen :auch"],
    ["Write to me@home", "Schreib an ich@daheim"],
    ["Width: %dpixels", "Breite: %dPixel"],
  ]);
  const prose = Array.from({ length: 20 }, (_, n) => createMessage({ msgid: `Text ${n}` }));
  assertCases(checkUnflagged, [["Type @username", "Gib @Benutzername ein"]], prose);
});

Deno.test("an invisible character in a placeholder is named, with or without a flag", () => {
  const msgstr = ["\u200fעד {\u200edate}\u200f"], entry = { msgid: "Due on {date}", msgstr };
  for (
    const [found] of [
      findingsOf(checkUnflagged, entry),
      findingsOf(checkFormats, { ...entry, flags: ["python-brace-format"] }),
    ]
  ) {
    assertMatch(found.message, /has U\+200E \(left-to-right mark\) inside a placeholder$/);
    assertEquals(found.offset, 5);
  }
  const [other] = findingsOf(checkUnflagged, { ...entry, msgstr: ["\u200eעד"] });
  assertEquals(other.message, 'msgstr lacks "{date}"');
});

Deno.test("a date pattern may have any fields, but only those of strftime", () => {
  assertCases(checkDatePattern, [
    ["%m/%d/%Y", "%T.%M.%J", "date-pattern@6"],
    ["%H:%M", "%H:%-Q", "date-pattern@3"],
    ["%B %d, %Y", "%-d. %OB %Ey, 100%%"],
    ["%s: %m", "%s: %q"],
    ["%Y and %Q", "%Y und %Q"],
  ]);
  const countOf = (msgid: string) =>
    findingsOf(checkDatePattern, { msgid, msgstr: ["%J"], flags: ["c-format"] }).length;
  assertEquals([countOf("%d, %Y"), countOf("%d: %m")], [1, 0]);
});

Deno.test("Java's lone apostrophe is found after the last placeholder too", () => {
  const offsetsOf = (msgid: string, msgstr: string, fields = {}) =>
    findingsOf(checkApostrophes, { msgid, msgstr: [msgstr], flags: ["java-format"], ...fields })
      .map(({ offset }) => offset);
  assertEquals(offsetsOf("{0} is off", "{0} n'est pas là"), [5]);
  assertEquals(offsetsOf("{0} is off", "'{0}' n''est {0}"), [0]);
  assertEquals(offsetsOf("{0} is off", "{0} n'est", { flags: [], references: ["A.java:1"] }), [5]);
  assertEquals(offsetsOf("{0} is off", "{0} n'est", { flags: [], references: ["a.cs:1"] }), []);
  assertEquals(offsetsOf("{0} is off", "{0} n''est '{'x'}'"), []);
  assertEquals(offsetsOf("{0} isn't on", "{0} n'est pas là"), []);
  // The format check reports the placeholder that this one hides.
  assertEquals(offsetsOf("Open {0}", "l'objet {0}"), []);
});
