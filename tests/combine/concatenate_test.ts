import { assertEquals } from "@std/assert";
import { concatenate } from "../../lib/combine/concatenate.ts";
import { targetCharset } from "../../lib/combine/target_charset.ts";
import { readPo } from "../../lib/syntax/po/read/parse.ts";
import { encodePo, stringifyPo } from "../../mod.ts";
import { entry, errorsOf, header, latin1, places } from "../support/catalogs.ts";

function join(texts, options = {}) {
  const inputs = texts.map((text, index) => {
    const file = "abc"[index] + ".po";
    return { messages: readPo(text, { file, allowDuplicates: true }).messages, file, label: file };
  });
  return concatenate(inputs, options);
}

const marker = (name) => `#-#-#-#-#  ${name}  #-#-#-#-#`;
const ids = ({ messages }) => messages.map(({ msgid }) => msgid);
const plural = (...forms) =>
  'msgid "a"\nmsgid_plural "as"\n' + forms.map((form, i) => `msgstr[${i}] "${form}"\n`).join("");
const inLatin1 = (text) => latin1(header("iso-8859-1") + text);

Deno.test("translations that differ are all kept under markers, and become fuzzy", () => {
  const project = header("UTF-8", "Project-Id-Version:  demo 1\\n");
  const [, message] =
    join([project + entry("a", "x"), entry("a", "y\\n"), entry("a", "z")]).messages;
  assertEquals(message.msgstr, [
    `${marker("a.po (demo 1)")}\nx\n${marker("b.po")}\ny\n${marker("c.po")}\nz`,
  ]);
  assertEquals(message.flags, ["fuzzy"]);
});

Deno.test("each plural form lists the inputs that have it, by file and domain", () => {
  const [message] = join([plural("x"), plural("y", "z")].map((po) => 'domain "d"\n' + po)).messages;
  const [a, b] = [marker("a.po:d"), marker("b.po:d")];
  assertEquals(message.msgstr, [`${a}\nx\n${b}\ny`, `${b}\nz`]);
});

Deno.test("equal translations unite their comments, references and flags", () => {
  const result = join([
    '# same\n#. one\n#: a:1\n#, no-c-format, possible-sh-format, range: 1..3\n#| msgid "old"\n' +
    entry("a", "x"),
    "# same\n#: b:2 a:1\n" + entry("a", "x", "c-format, range: 2..7, no-wrap"),
  ]);
  assertEquals(
    stringifyPo(result),
    `# same\n#. ${marker("a.po")}\n#. one\n#: a:1 b:2\n#, c-format, range: 1..7, no-wrap\n` +
      'msgid "a"\nmsgstr "x"\n',
  );
});

Deno.test("a finished translation displaces fuzzy and empty ones, which then do not count", () => {
  const inputs = [entry("a", "x", "fuzzy") + entry("b"), entry("b") + entry("a", "y"), entry("a")];
  assertEquals(stringifyPo(join(inputs, { lessThan: 2 })), 'msgid "a"\nmsgstr "y"\n');
  assertEquals(ids(join(inputs, { moreThan: 1 })), ["b"]);
});

Deno.test("useFirst takes the first definition whole", () => {
  const result = join(["# one\n" + entry("a", "x"), "# two\n" + entry("a", "y")], {
    useFirst: true,
  });
  assertEquals(stringifyPo(result), '# one\nmsgid "a"\nmsgstr "x"\n');
});

Deno.test("a domain that loses all its messages keeps its line", () => {
  const result = join([entry("a") + entry("a") + 'domain "d"\n' + entry("b")], { moreThan: 1 });
  assertEquals(stringifyPo(result), 'msgid "a"\nmsgstr ""\n\ndomain "d"\n');
});

Deno.test("a message with and without a plural is an error that leaves a result", () => {
  const result = join([entry("a", "x"), plural("x", "y")], { useFirst: true });
  assertEquals(places(result.diagnostics), ["3 plural-conflict"]);
  assertEquals(stringifyPo(result), 'msgid "a"\nmsgstr "x"\n');
});

Deno.test("ASCII gives way to another charset, and two others to UTF-8", () => {
  const summary = (first) => {
    const { messages, diagnostics } = join([first, inLatin1(entry("b", "é"))], { useFirst: true });
    return [messages[0].msgstr[0].split("=")[1], diagnostics.map(({ code }) => code)];
  };
  assertEquals(summary(header("CHARSET")), ["ISO-8859-1\n", []]);
  assertEquals(summary(header("iso-8859-1")), ["iso-8859-1\n", []]);
  assertEquals(summary(header("KOI8-R")), ["UTF-8\n", ["charset-changed"]]);
});

Deno.test("a conversion that would change a msgid is refused", () => {
  const errors = errorsOf(() => join([inLatin1(entry("é")), header()]));
  assertEquals(places(errors), ["5 non-ascii-msgid"]);
});

Deno.test("text that no header accounts for gets one that names its legacy charset", () => {
  const result = join([entry("a", "é")], { charset: targetCharset("iso-8859-1") });
  assertEquals(
    encodePo(result),
    latin1(
      'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=ISO-8859-1\\n"\n' +
        '"Content-Transfer-Encoding: 8bit\\n"\n\nmsgid "a"\nmsgstr "é"\n',
    ),
  );
});

Deno.test("one message may be defined 50,000 times", () => {
  const text = Array.from({ length: 50_000 }, (_, i) => `# ${i}\n#: a:${i}\n` + entry("a", `${i}`));
  const [message] = join([text.join("")]).messages;
  assertEquals([message.references.length, message.comments.length], [50_000, 100_000]);
  assertEquals(message.msgstr[0].split("\n").length, 100_000);
});
