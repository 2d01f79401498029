import { assert, assertEquals } from "@std/assert";
import { existsSync } from "@std/fs";
import { basename, dirname, resolve } from "@std/path";
import { CONFIG_SHAPE, configSchema } from "../lib/project/config/keys.ts";
import { commandReference, REFERENCE_PATH } from "../tools/command_reference.ts";
import { inRepository } from "../tools/support/repository.ts";
import { filesUnder } from "../tools/support/files.ts";

const sources = ["lib", "cli"].flatMap((folder) => [...filesUnder(inRepository(folder))])
  .map((path) => Deno.readTextFileSync(path)).join("\n");

const PAGES = [...filesUnder(inRepository("docs"))].filter((path) => path.endsWith(".md"));

/** A page without its code blocks, in which `#` and brackets mean other things. */
function proseOf(page: string): string {
  return Deno.readTextFileSync(page).replace(/^ *```[^]*?^ *```/gm, "");
}

function linksOf(page: string): { file: string; anchor: string | undefined; shown: string }[] {
  const prose = proseOf(page).replace(/(`+)[^]*?\1/g, "");
  return [...prose.matchAll(/\]\((?!\w+:)([^)]+)\)/g)].map(([, target]) => {
    const [path, anchor] = target.split("#"), shown = `${basename(page)}: ${target}`;
    return { file: path === "" ? page : resolve(dirname(page), path), anchor, shown };
  });
}

/** The anchors that GitHub makes of the headings. */
function anchorsOf(page: string): string[] {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)]
    .map(([, title]) => title.toLowerCase().replace(/[^\p{L}\p{N}_ -]/gu, "").replaceAll(" ", "-"));
}

Deno.test("the command reference is current", async () => {
  assertEquals(
    Deno.readTextFileSync(REFERENCE_PATH),
    await commandReference(),
    "run: deno task docs",
  );
});

Deno.test("the schema is current", () => {
  assertEquals(Deno.readTextFileSync(inRepository("msgkit.schema.json")), configSchema());
});

Deno.test("the page on msgkit.json has a row for each key, and for no other", () => {
  const page = Deno.readTextFileSync(inRepository("docs", "reference", "configuration.md"));
  const [top, ofSet] = page.split("\n## Keys of a set\n")
    .map((part) => [...part.matchAll(/^\| `(.*?)`/gm)].map(([, key]) => key).sort());
  const set = CONFIG_SHAPE.properties!.sets.items!.properties!;
  const ofSources = Object.keys(set.sources.properties!).map((key) => "sources." + key);
  assertEquals(top, Object.keys(CONFIG_SHAPE.properties!).sort());
  assertEquals(ofSet, Object.keys(set).concat(ofSources).sort());
});

Deno.test("every relative link leads to a file, and to a heading if it names one", () => {
  const links = [inRepository("README.md"), inRepository("examples", "web", "README.md"), ...PAGES]
    .flatMap(linksOf);
  assert(links.length > 100);
  const broken = links.filter(({ file, anchor }) =>
    !existsSync(file) || anchor !== undefined && !anchorsOf(file).includes(anchor)
  );
  assertEquals(broken.map(({ shown }) => shown), []);
});

Deno.test("the index lists every page", () => {
  const index = inRepository("docs", "README.md"), listed = linksOf(index).map(({ file }) => file);
  assertEquals(PAGES.filter((page) => page !== index && !listed.includes(page)), []);
});

Deno.test("the list of diagnostics has the codes that the source has", () => {
  const page = Deno.readTextFileSync(inRepository("docs", "reference", "diagnostics.md"));
  const listed = [...page.matchAll(/^\| (`.*?) \|/gm)].flatMap((row) => row[1].match(/[a-z-]+/g)!);
  const made =
    /(?:code: |(?:catalogError|onFault|\.warn|\.error|finding)\(\s*(?:\w+,\s*)?)"([a-z-]+)"/g;
  const used = [...sources.matchAll(made)].map((match) => match[1]);
  assert(used.length > 40);
  assertEquals(used.filter((code) => !listed.includes(code)), []);
  assertEquals(listed.filter((code) => !sources.includes(`"${code}"`)), []);
});
