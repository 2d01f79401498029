import { assertEquals } from "@std/assert";
import { readerOf } from "./read.ts";
import { read } from "./summary.ts";

Deno.test("QML: a list's type opens no element, and keywords count", () => {
  const text = "Item { property list<Item> a\n// Translators: note\nb: tr('c'); d: i18n('no') }";
  assertEquals(read("a.qml", text, { keywords: ["tr"] }), ["3 c #Translators: note"]);
});

Deno.test("QML: under KDE, its functions give its formats", async () => {
  const text = `Item { a: i18ncp('menu', "%1 file", '%1 files', n); b: xi18n("<b>c</b>") }`;
  const { messages } = (await readerOf("QML"))(text, { library: "kde" });
  assertEquals(messages.map(({ msgctxt, msgid, flags }) => [msgctxt, msgid, flags]), [
    ["menu", "%1 file", ["kde-format"]],
    [undefined, "<b>c</b>", ["kde-kuit-format"]],
  ]);
});
