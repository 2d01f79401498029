import { assertEquals } from "@std/assert";
import { type Option, parseArguments } from "../../lib/options/arguments.ts";
import { inFolder, isAbsolute, isNullDevice, splitPath } from "../../cli/io/paths.ts";
import { errorsOf } from "../support/catalogs.ts";

const OPTIONS: Option[] = [
  { name: "output-file", short: "o", value: "FILE" },
  { name: "check", short: "c" },
  { name: "check-format" },
  { name: "keyword", short: "k", value: "WORD", optional: true },
  { name: "add-location", short: "n", value: "KIND", optional: "long" },
  { name: "quiet", aliases: ["silent"] },
  { name: "java", refusal: "no Java" },
];

function parse(line: string): string {
  const { given, operands } = parseArguments(line.split(" "), OPTIONS);
  return [
    ...given.map(({ name, value }) => value === undefined ? name : `${name}=${value}`),
    "|",
    ...operands,
  ].join(" ");
}

Deno.test("options are parsed as getopt_long does", () => {
  assertEquals(
    parse("a -coX b --out Y --o= -"),
    "check output-file=X output-file=Y output-file= | a b -",
  );
  assertEquals(parse("--check --check-f --sil -- -c"), "check check-format quiet | -c");
  assertEquals(
    parse("-k_ -k x -nc --add=file -o -c"),
    "keyword=_ keyword add-location check add-location=file output-file=-c | x",
  );
});

Deno.test("each mistake on the command line is explained", () => {
  assertEquals(
    ["--che", "-x", "--nope", "-o", "--check=1", "--ja"].map((line) =>
      errorsOf(() => parse(line))[0].message
    ),
    [
      '"--che" could mean --check or --check-format',
      'unknown option "-x"',
      'unknown option "--nope"',
      "-o needs a value, FILE",
      "--check takes no value",
      "--java is not supported: no Java",
    ],
  );
});

Deno.test("Windows paths have drives, backslashes and NUL", () => {
  assertEquals(["C:\\a", "c:/a", "\\\\host\\a", "a\\b"].map((path) => isAbsolute(path, true)), [
    true,
    true,
    true,
    false,
  ]);
  assertEquals([splitPath("C:\\a/b\\c.po", true), splitPath("C:c.po", true)], [[
    "C:\\a/b\\",
    "c.po",
  ], ["C:", "c.po"]]);
  assertEquals([inFolder("po\\", "a", true), inFolder("po", "D:\\a", true)], ["po\\a", "D:\\a"]);
  assertEquals([isNullDevice("nul", true), isNullDevice("NUL", false)], [true, false]);
  assertEquals(splitPath("a\\b", false), ["", "a\\b"]);
});
