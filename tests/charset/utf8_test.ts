import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { CatalogError } from "../../lib/catalog/diagnostic.ts";
import { decodeStrictUtf8, utf8Length, UTF_8 } from "../../lib/charset/utf8.ts";

Deno.test("UTF-8 keeps a byte order mark", () => {
  assertEquals(UTF_8.decode(Uint8Array.of(0xef, 0xbb, 0xbf, 0x61)), "\ufeffa");
  assertEquals(UTF_8.decode(Uint8Array.of(0xff, 0xef, 0xbb, 0xbf)), "\udcff\ufeff");
});

Deno.test("overlong forms, surrogates, too large values and cut sequences are raw bytes", () => {
  const faults = [[0xc0, 0x80], [0xe0, 0x9f, 0xbf], [0xed, 0xa0, 0x80], [0xf4, 0x90, 0x80, 0x80], [
    0xe2,
    0x82,
  ]];
  for (const fault of faults) {
    const bytes = Uint8Array.of(0xc3, 0xa9, ...fault);
    assertEquals(decodeStrictUtf8(bytes), undefined);
    assertEquals(UTF_8.decode(bytes), "é" + String.fromCharCode(...fault.map((b) => 0xdc00 + b)));
  }
});

Deno.test("any bytes come back from UTF-8, and utf8Length counts them", async () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.string({ unit: "binary", maxLength: 3 }).map((text) => new TextEncoder().encode(text)),
  );
  await fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const bytes = Uint8Array.from(pieces.flatMap((piece) => [...piece]));
      const text = UTF_8.decode(bytes);
      assert(UTF_8.canEncode(text));
      assertEquals(UTF_8.encode(text), bytes);
      assertEquals(utf8Length(text), bytes.length);
    }),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("half of a surrogate pair cannot be encoded", () => {
  assert(!UTF_8.canEncode("a\ud83d"));
  assertThrows(() => UTF_8.encode("a\ud83d"), CatalogError, "U+D83D");
});
