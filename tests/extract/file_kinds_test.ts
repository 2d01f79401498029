import { assertEquals } from "@std/assert";
import { ROWS } from "../../lib/extract/kinds_of_file.ts";
import {
  couldHoldMessages,
  hasReader,
  isSource,
  LANGUAGE_NAMES,
  refusalOf,
} from "../../lib/extract/registry.ts";

Deno.test("a file's name, and else its text, says whether it is read", () => {
  const verdict = (path: string, text = "") =>
    isSource(path)
      ? "by name"
      : hasReader(path, () => text)
      ? "by text"
      : refusalOf(path)
      ? "refused"
      : couldHoldMessages(path)
      ? "searched"
      : "passed over";
  const cases = [
    ["src/A.PY", "by name"],
    ["a.desktop.in.in", "by name"],
    ["org.app.metainfo.xml.in", "by name"],
    ["a.xml", "searched"],
    ["a.xml", "by text", "{% trans %}a{% endtrans %}"],
    ["a.rc", "by text", "<gui/>"],
    ["a.rc", "searched", "ICON a.ico"],
    ["a.rb", "refused"],
    ["a.properties", "searched"],
    ["ChangeLog.txt", "passed over", "{% trans %}a{% endtrans %}"],
    ["de.po~", "passed over"],
    ["meson.build", "passed over"],
  ];
  for (const [path, expected, text] of cases) assertEquals(verdict(path, text), expected, path);
});

Deno.test("no ending leads to two languages, and a family is a language", () => {
  const endings = ROWS.filter(({ load, isRefused }) => load || isRefused)
    .flatMap(({ endings, moreEndings }) => [endings, moreEndings].join(" ").match(/\S+/g) ?? []);
  assertEquals(endings.filter((ending, index) => endings.indexOf(ending) < index), []);
  assertEquals(
    ROWS.filter(({ family }) => family && !LANGUAGE_NAMES.includes(family as never)),
    [],
  );
});
