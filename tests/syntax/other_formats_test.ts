import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { encodeHex } from "@std/encoding/hex";
import { buildHashTable } from "../../lib/syntax/java/hash_table.ts";
import { javaPlural } from "../../lib/syntax/java/plural.ts";
import { stringifyJava } from "../../lib/syntax/java/stringify.ts";
import { arrangeContexts } from "../../lib/syntax/qt/context_order.ts";
import { encodeQm } from "../../lib/syntax/qt/encode.ts";
import { stringifyTcl } from "../../lib/syntax/tcl/stringify.ts";
import { createMessage, parsePo } from "../../mod.ts";
import { entry, errorsOf, header, places, utf8 } from "../support/catalogs.ts";

const PLURAL = parsePo('msgid "a"\nmsgid_plural "as"\nmsgstr[0] "b"\nmsgstr[1] "bs"\n');
const CONTEXT = parsePo('msgctxt "a"\n' + entry("x", "y"));

Deno.test("a Tcl catalog is safe from substitution, in Tcl 8 and 9", () => {
  assertEquals(
    stringifyTcl(
      parsePo(header() + entry("$a [b]", "é\\t") + entry("c", "😀")),
      "de_AT.UTF-8",
    ),
    String.raw`set ::msgcat::header "Content-Type: text/plain; charset=UTF-8\n"
::msgcat::mcset de_at "\$a \[b\]" "\u00e9\u0009"
::msgcat::mcset de_at "c" [expr { $tcl_version < 9 ? "😀" : "\U0001f600" }]
`,
  );
});

Deno.test("what a format cannot hold is refused at its line", () => {
  assertEquals(
    [
      () => stringifyTcl(PLURAL, "de"),
      () => stringifyTcl(CONTEXT, "de"),
      () => encodeQm(PLURAL),
      () => encodeQm(parsePo(entry("€", "euro"))),
    ].flatMap((write) => places(errorsOf(write))),
    [
      "3 unsupported-plural",
      "3 unsupported-context",
      "3 unsupported-plural",
      "2 unencodable-character",
    ],
  );
});

Deno.test("a .qm file has hashes, messages, and contexts if each message has one", () => {
  const parts = [
    "3cb86418caef9c95cd211cbf60a1bddd",
    "42 00000008 00000078 00000000",
    "69 00000021 03 00000002 0079 08 00000001 00 06 00000002 7800 07 00000002 6100 05 00000078 01",
    `2f 0000002e 0013 0000 0000 0001 ${"0000".repeat(16)} 0000 0161 0000`,
  ];
  assertEquals(encodeHex(encodeQm(CONTEXT)), parts.join("").replaceAll(" ", ""));
  assertEquals(encodeQm(parsePo(entry("x", "y"))).at(-1), 1);
});

Deno.test("Qt's context table grows in GNU's steps, and loses no name", () => {
  for (const [length, expected] of [[8, 19], [9, 41], [100, 337], [3000, 10937]]) {
    const names = Array.from({ length }, (_, index) => utf8(`c${index}`));
    const { ordered, size } = arrangeContexts(names);
    assertEquals([size, ordered.length, new Set(ordered).size], [expected, length, length]);
  }
});

Deno.test("a plural rule keeps numbers and truth values apart in Java", () => {
  assertEquals(
    ["n%2 ? n>1 : !n", "n&&1", "broken"].map((rule) => javaPlural(`nplurals=2; plural=${rule};`)),
    [
      "(((n % 2) != 0) ? ((n > 1) ? 1 : 0) : ((!(n != 0)) ? 1 : 0))",
      "(((n != 0) && true) ? 1 : 0)",
      "((n != 1) ? 1 : 0)",
    ],
  );
});

Deno.test("keys with one hash code all get a slot, and one slot stays free", () => {
  const { slots, cost } = buildHashTable(["AaAa", "BBBB", "AaBB", "BBAa"]);
  assertEquals([...slots].sort(), [-1, 0, 1, 2, 3]);
  assert(cost > 0);
});

Deno.test("a large class is filled by several methods", () => {
  const messages = Array.from({ length: 1501 }, (_, n) => createMessage({ msgid: `m${n}` }));
  for (const hashed of [false, true]) {
    assertStringIncludes(
      stringifyJava(messages, { fullName: "M", hashed }),
      "    clinit_part_0(t);\n    clinit_part_1(t);\n    table = t;\n",
    );
  }
});
