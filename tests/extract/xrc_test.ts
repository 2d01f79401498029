import { assertEquals } from "@std/assert";
import { read } from "./summary.ts";

const xrc = (body: string, version = "2.5.3.0", options = {}) =>
  read("a.xrc", `<resource version="${version}"><object>${body}</object></resource>`, options);

Deno.test("XRC: accelerators and escapes depend on the version", () => {
  const label = String.raw`<label>_a__b $c\t\\\d&amp;_</label>`;
  assertEquals(xrc(label), ["1 &a_b $c\t\\\\d&_"]);
  assertEquals(xrc(label, "2.3.0.1"), ["1 &a_b $c\t\\\\\\d&_"]);
  assertEquals(xrc(label, ""), ["1 _a__b &c\t\\\\\\d&_"]);
});

Deno.test("XRC: only what wxWidgets translates is a message", () => {
  assertEquals(
    xrc(`<label translate="0">no</label><accel>no</accel><title>12</title><hint>a</hint>
      <object class="wxTextCtrl"><value>b</value></object>
      <object class="wxColourPickerCtrl"><value>no</value></object>`),
    ["1 a", "2 b"],
  );
});

Deno.test("XRC: an item is taken as it is, unless it is a label", () => {
  assertEquals(
    xrc(`<content><item tooltip="b">a_a</item><item label="1">_c</item></content>`),
    ["1 a_a", "1 b", "1 &c"],
  );
});

Deno.test("XRC: a keyword names a property, and a comment goes with the next message", () => {
  assertEquals(
    xrc("<!-- Translators: note --><own>a</own><label>b</label>", "2.5.3.0", { keywords: ["own"] }),
    ["1 a #Translators: note", "1 b"],
  );
});
