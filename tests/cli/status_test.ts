import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import fs from "node:fs";
import { parseXmlDocument } from "slimdom";
import { svgChart } from "../../cli/project/status/chart.ts";
import { markdownTable } from "../../cli/project/status/tables.ts";
import {
  type LanguageStatus,
  nodeFileSystem,
  type ProjectStatus,
  projectStatus,
} from "../../lib/project/mod.ts";
import { entry, header } from "../support/catalogs.ts";
import { Workspace } from "../support/workspace.ts";

/** A catalog of the messages a to d. `done` and `fuzzy` list those that have a translation. */
function catalog(done: string, fuzzy = ""): string {
  const entries = [..."abcd"].map((id) =>
    entry(
      id,
      (done + fuzzy).includes(id) ? id.toUpperCase() : "",
      fuzzy.includes(id) ? "fuzzy" : "",
    )
  );
  return header() + entries.join("");
}

const REGIONAL = {
  "po/app.pot": catalog(""),
  "po/de.po": catalog("abc", "d"),
  "po/de_AT.po": catalog("a", "b"),
};

async function json(
  folder: Workspace,
  ...words: string[]
): Promise<Omit<ProjectStatus, "diagnostics">> {
  return JSON.parse(await folder.output(["msgkit", "status", "--json", ...words]));
}

async function percents(folder: Workspace, ...words: string[]): Promise<Record<string, number>> {
  const { languages } = await json(folder, ...words);
  return Object.fromEntries(languages.map(({ language, percent }) => [language, percent]));
}

function half(language: string): LanguageStatus {
  return { language, translated: 2, fuzzy: 1, missing: 1, total: 4, percent: 50, words: 2 };
}

Deno.test("--fallback counts the finished translations of a base, message by message", async () => {
  using folder = new Workspace({ ...REGIONAL, "po/de_CH.po": catalog("d"), "po/LINGUAS": "de_LU" });
  assertEquals(await percents(folder), { de: 75, de_AT: 25, de_CH: 25, de_LU: 0 });
  assertEquals((await folder.output("msgkit status --fallback --min 75")).split("\n"), [
    "Language  Translated  Inherited  Fuzzy  Missing    Done  Words left",
    "de                 3          0      1        0   75.0%           1  ███████████████▒▒▒▒▒",
    "de_AT              3          2      0        1   75.0%           1  ███████████████·····",
    "de_CH              4          3      0        0  100.0%           0  ████████████████████",
    "de_LU              3          3      0        1   75.0%           1  ███████████████·····",
    "",
  ]);
});

Deno.test("a base supplies only its own domain and context, and nothing if it is broken", async () => {
  using folder = new Workspace({
    "locale/de/LC_MESSAGES/app.po": header() + entry("a", "A") +
      '\nmsgctxt "x"\nmsgid "b"\nmsgstr "B"\n',
    "locale/de/LC_MESSAGES/lib.po": catalog("abcd"),
    "locale/de_AT/LC_MESSAGES/app.po": catalog(""),
  });
  assertEquals(await percents(folder, "--fallback"), { de: 100, de_AT: 25 });
  folder.write("locale/de/LC_MESSAGES/app.po", "msgid a");
  assertStringIncludes(await folder.failure("msgkit status --fallback --min 1"), "de_AT is 0%");
});

Deno.test("--base names a base, which may have one of its own, even in a circle", async () => {
  using folder = new Workspace({
    "po/pt.po": catalog("a"),
    "po/pt_PT.po": catalog("b"),
    "po/gl.po": catalog("c"),
  });
  assertEquals(await percents(folder, "--base=gl=pt_PT"), { gl: 50, pt: 25, pt_PT: 25 });
  assertEquals(await percents(folder, "--base=gl=pt_PT", "--fallback"), {
    gl: 75,
    pt: 25,
    pt_PT: 50,
  });
  assertEquals(await percents(folder, "--base=gl=pt", "--base=pt=gl"), {
    gl: 50,
    pt: 50,
    pt_PT: 25,
  });
});

Deno.test("--exempt spares a language, and an unknown name is reported", async () => {
  using folder = new Workspace(REGIONAL);
  await folder.output("msgkit status --min 80 --exempt de,de_AT");
  const stderr = await folder.failure(
    "msgkit status --min 80 --exempt de --exempt de-at --base de=nl",
  );
  assertStringIncludes(stderr, 'warning: there is no language "de-at" to exempt');
  assertStringIncludes(stderr, "the catalogs spell it de_AT");
  assertStringIncludes(stderr, 'there is no language "nl" to serve as a base');
  assert(stderr.includes("de_AT is 25%") && !stderr.includes("de is"));
});

Deno.test("status refuses options that cannot work", async () => {
  using folder = new Workspace(REGIONAL);
  for (
    const [words, message] of [
      ["--exempt de", "--exempt needs --min"],
      ["--base de", "--base takes LANG=BASE"],
      ["--base de=de", "its own base"],
      ["--json --format=svg", "cannot be used together"],
      ["--format=png", "text, json, markdown or svg"],
    ]
  ) assertStringIncludes(await folder.failure("msgkit status " + words), message);
});

Deno.test("JSON lists each catalog, with its path from the working folder", async () => {
  using folder = new Workspace(REGIONAL);
  const expected = {
    file: "po/de_AT.po",
    language: "de_AT",
    domain: "app",
    translated: 1,
    fuzzy: 1,
    missing: 2,
    total: 4,
    percent: 25,
    words: 3,
  };
  for (const place of [".", "./po", Deno.realPathSync(folder.path("po"))]) {
    assertEquals((await json(folder, place)).catalogs[1], expected);
  }
  assertEquals(
    await folder.output("msgkit status --format=json"),
    await folder.output("msgkit status --json"),
  );
});

Deno.test("Markdown is a table that no name can break", async () => {
  using folder = new Workspace(REGIONAL);
  assertEquals((await folder.output("msgkit status --format=markdown")).split("\n"), [
    "| Language | Translated | Fuzzy | Missing | Done | Words left | Progress |",
    "| :-- | --: | --: | --: | --: | --: | :-- |",
    "| de | 3 | 1 | 0 | 75.0% | 1 | `███████████████▒▒▒▒▒` |",
    "| de_AT | 1 | 1 | 2 | 25.0% | 3 | `█████▒▒▒▒▒··········` |",
    "",
  ]);
  assertStringIncludes(markdownTable([half("_a|<b>\n")]), String.raw`| \_a\|\<b\>\\n | 2 |`);
});

Deno.test("the chart is well-formed, has a title, and draws the counts to scale", async () => {
  const chart = parseXmlDocument(svgChart([half("<a&\0\uffff日")]));
  const textOf = (name: string) => chart.getElementsByTagName(name)[0].textContent;
  assertEquals(textOf("title"), "Translation status of 1 language");
  assertEquals(textOf("desc"), "<a&\\x00\ufffd日 50.0% (2 words left)");
  assertEquals(chart.getElementsByTagName("text")[2].textContent, "2 words left");
  const boxes = chart.getElementsByTagName("g")[0].getElementsByTagName("rect");
  const widths = boxes.map((box) => Number(box.getAttribute("width")));
  const whole = widths.reduce((sum, width) => sum + width);
  assertEquals(widths.map((width) => Math.round(20 * width / whole)), [10, 5, 5]);

  using folder = new Workspace({ "po/de.po": catalog("ab", "c") });
  assertEquals(await folder.output("msgkit status --format=svg"), svgChart([half("de")]));
});

Deno.test("a chart of any number of languages fits a README", () => {
  for (const length of [0, 17, 200]) {
    const svg = svgChart(Array.from({ length }, (_, index) => half("sr@latin" + index)));
    const width = Number(parseXmlDocument(svg).documentElement!.getAttribute("width"));
    assert(width > 200 && width <= 840 && !svg.includes("NaN"), String(length));
  }
});

Deno.test("projectStatus takes bases, a minimum and exemptions, and checks them", async () => {
  using folder = new Workspace(REGIONAL);
  const run = (options: object) =>
    projectStatus(nodeFileSystem(fs), { folder: folder.path("po"), ...options });
  const codes = async (options: object) => (await run(options)).diagnostics.map(({ code }) => code);
  assertEquals(await codes({ min: 50 }), ["below-minimum"]);
  assertEquals(await codes({ min: 50, bases: { de_AT: "de" } }), []);
  assertEquals(await codes({ min: 50, exempt: ["de_AT", "fr"] }), ["no-such-language"]);
  await assertRejects(() => run({ min: 101 }), RangeError, "min must be");
  await assertRejects(() => run({ bases: ["de"] }), TypeError, "bases must be");
  await assertRejects(() => run({ exempt: 1 }), TypeError, "exempt must be");
});
