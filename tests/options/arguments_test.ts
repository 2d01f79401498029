import { assertEquals } from "@std/assert";
import { parseArguments } from "../../lib/options/arguments.ts";
import { errorsOf } from "../support/catalogs.ts";

const OPTIONS = [
  { name: "width", short: "w", value: "N" },
  { name: "wrap" },
  { name: "keyword", short: "k", value: "SPEC", optional: true },
];

Deno.test("options may be shortened, joined to their values, and mixed with operands", () => {
  const { given, operands } = parseArguments("a --wi 5 -w6 -k b --wr -- -k".split(" "), OPTIONS);
  assertEquals(given.map(({ name, value }) => `${name}=${value ?? ""}`), [
    "width=5",
    "width=6",
    "keyword=",
    "wrap=",
  ]);
  assertEquals(operands, ["a", "b", "-k"]);
  assertEquals(
    errorsOf(() => parseArguments(["--w"], OPTIONS))[0].message,
    '"--w" could mean --width or --wrap',
  );
});
