import { assertEquals } from "@std/assert";
import { sameBytes } from "../../lib/charset/same_bytes.ts";

Deno.test("a difference in any byte is found, wherever the views start", () => {
  for (const start of [0, 1, 4]) {
    const view = () => new Uint8Array(start + 11).fill(7).subarray(start);
    assertEquals([sameBytes(view(), view()), sameBytes(view(), view().subarray(1))], [true, false]);
    for (let at = 0; at < 11; at++) {
      assertEquals(sameBytes(view(), view().fill(8, at, at + 1)), false);
    }
  }
});
