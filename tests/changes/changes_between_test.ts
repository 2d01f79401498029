import { assertEquals } from "@std/assert";
import { changesBetween, isLoss } from "../../lib/changes/changes_between.ts";
import {
  describeChange,
  describeFirstChanges,
  toMessageChange,
} from "../../lib/changes/describe.ts";
import { parsePo } from "../../mod.ts";
import { entry, header } from "../support/catalogs.ts";
import { at } from "../support/projects.ts";

const between = (before: string, after: string) =>
  changesBetween(parsePo(before).messages, parsePo(after).messages);

Deno.test("each message that differs has one kind of change", () => {
  const cases = [
    ["", entry("a"), "added"],
    ['#~ msgid "a"\n#~ msgstr "A"\n', entry("a", "A"), "added"],
    [entry("a"), "", "removed"],
    [entry("a", "A"), '#~ msgid "a"\n#~ msgstr "A"\n', "removed, a loss"],
    [entry("a", "A", "fuzzy"), "", "removed"],
    [entry("a"), entry("a", "A"), "translated"],
    [entry("a", "A", "fuzzy"), entry("a", "B"), "translated"],
    [entry("a", "A", "fuzzy"), entry("a", "A"), "approved"],
    [entry("a", "A"), entry("a", "B"), "changed"],
    [entry("a", "A"), entry("a", "A", "fuzzy"), "demoted, a loss"],
    [entry("a", "A"), entry("a"), "demoted, a loss"],
    [entry("a", "A"), "# Why\n" + entry("a", "A"), "annotated"],
    [entry("a", "A", "fuzzy"), entry("a", "B", "fuzzy"), "annotated"],
  ];
  for (const [before, after, expected] of cases) {
    const kinds = between(before, after).map((one) => one.kind + (isLoss(one) ? ", a loss" : ""));
    assertEquals(kinds, [expected], before + after);
  }
});

Deno.test("order, line numbers, the header and obsolete entries are no change", () => {
  const before = header() + at("a.c:1 b.c:2", "a") + entry("b", "B", "c-format, no-wrap");
  const after = entry("b", "B", "no-wrap, c-format") + at("./b.c:7 a.c:3 a.c:4", "a") +
    '#~ msgid "c"\n#~ msgstr "C"\n';
  assertEquals(between(before, after), []);
});

Deno.test("a change says why, and a summary names one of each kind first", () => {
  const changes = between(
    at("a.c:1", "moved") + entry("%b", "%d") + entry("old"),
    entry("x") + entry("y") + at("b.c:1", "moved") + entry("%b", "%d", "fuzzy, c-format"),
  );
  assertEquals(changes.slice(2, 4).map(toMessageChange).map(describeChange), [
    '"moved" gains a reference to b.c and loses a reference to a.c',
    '"%b" becomes fuzzy, as it gains the flag c-format',
  ]);
  assertEquals(
    describeFirstChanges(changes.toSpliced(2, 2)),
    '2 new, 1 removed ("x" is new; "old" is gone; "y" is new)',
  );
});
