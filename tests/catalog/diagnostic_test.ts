import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { attempt, attemptAsync, catalogError } from "../../lib/catalog/diagnostic.ts";

Deno.test("an attempt reports bad input, and lets any other error through", async () => {
  const codes = [], report = ({ code }) => codes.push(code);
  const failing = (error: Error) => () => {
    throw error;
  };
  assertEquals(attempt(failing(catalogError("one", "")), report), undefined);
  assertEquals(
    await attemptAsync(() => Promise.reject(catalogError("two", "")), report),
    undefined,
  );
  assertEquals([attempt(() => 1, report), codes], [1, ["one", "two"]]);
  assertThrows(() => attempt(failing(new TypeError())), TypeError);
  await assertRejects(() => attemptAsync(() => Promise.reject(new TypeError())), TypeError);
});
