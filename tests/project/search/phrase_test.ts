import { assertEquals } from "@std/assert";
import { callAt, shortName } from "../../../lib/project/search/call_at.ts";
import { fixedParts, toPhrase } from "../../../lib/project/search/phrase.ts";
import { SearchedText } from "../../../lib/project/search/searched_text.ts";
import { TextSearch } from "../../../lib/project/search/text_search.ts";
import { inMemory } from "../../support/memory_files.ts";

function holds(source: string, msgid: string): boolean {
  const text = new SearchedText(source), search = new TextSearch(inMemory({ a: source }).files);
  return [[toPhrase(msgid)], fixedParts(msgid) ?? []].some((phrases) =>
    phrases.length > 0 && search.candidates(["a"], phrases, (phrase) => phrase).length > 0 &&
    phrases.every((phrase) => text.find(phrase).length > 0)
  );
}

Deno.test("a message's text is found however it is quoted, escaped and wrapped", () => {
  for (
    const [source, msgid] of [
      ['tr("Say \\"hi\\"\\n")', 'Say "hi"\n'],
      ['tr("Sa" +\n  "ve it.")', "Save it."],
      ["mc('it''s')", "it's"],
      ['tr("Caf\\u00e9")', "Café"],
      ["<string>&amp;Open&#8230;</string>", "&Open…"],
      ["<p>\n  Wrapped\n  text\n</p>", "Wrapped text"],
      [
        "{% blocktrans %}Hi {{ user.name }}, 5% off{% endblocktrans %}",
        "Hi %(user.name)s, 5%% off",
      ],
      ["<Trans>Read <a href={x}>more</a></Trans>", "Read <0>more</0>"],
      [
        "plural(n, { one: '# post', other: '# posts' })",
        "{n, plural, one {# post} other {# posts}}",
      ],
      ["[mc Quit]", "Quit"],
      ["_Name=Paint\n", "Paint"],
      ['Q_("menu|Open")', "Open"],
      ["t('…')", "…"],
      ["t('保存')", "保存"],
    ]
  ) assertEquals(holds(source, msgid), true, source);
});

Deno.test("a part of a longer string, or a name in the code, is not the text", () => {
  for (
    const [source, msgid] of [
      ['tr("Save the file now")', "Save the file"],
      ['tr("Do not save it")', "save it"],
      ['tr("Save...")', "Save"],
      ['tr("Save")', "Save:"],
      ["import { Open } from 'x'; Open(a)", "Open"],
      ['tr("Opened")', "Open"],
      ["free(head_name); x = head_name\n", "head name"],
      ["a...b", "..."],
    ]
  ) assertEquals(holds(source, msgid), false, source);
});

Deno.test("the function around a string is found", () => {
  const callee = (code: string) => {
    const call = callAt(code, code.indexOf("@"));
    return call && shortName(call.name);
  };
  assertEquals(
    [
      "a.say(f(x), '(@)')",
      "tr!(\n'@')",
      "t`a @`",
      "f(); x = '@'",
      "return ('@')",
      'Q_("%"PRIu" @")',
    ].map(callee),
    [
      "say",
      "tr",
      "t",
      undefined,
      undefined,
      "Q_",
    ],
  );
});
