import { assert, assertEquals } from "@std/assert";
import { dirname, relative, resolve } from "@std/path";
import { parse } from "@babel/parser";
import { LIBRARY_ENTRIES } from "../tools/npm/manifest.ts";
import { filesUnder } from "../tools/support/files.ts";
import { inRepository } from "../tools/support/repository.ts";

interface Module {
  /** As written, whether static, dynamic, re-exported or only for types. */
  imports: string[];
  /** The names of Deno's and Node's globals that its code mentions. */
  globals: string[];
  hasTopLevelAwait: boolean;
}

/** Reads the syntax tree, so that comments and their examples do not count. */
function readModule(source: string): Module {
  const { program } = parse(source, {
    sourceType: "module",
    plugins: ["typescript"],
    attachComment: false,
  });
  const hasTopLevelAwait = program.extra?.topLevelAwait === true;
  const module: Module = { imports: [], globals: [], hasTopLevelAwait };
  JSON.stringify(
    program,
    (_key, node) => {
      if (/^(?:Import|Export|TSImportType)/.test(node?.type)) {
        const specifier = (node.source ?? node.argument)?.value;
        if (specifier) module.imports.push(specifier);
      }
      if (node?.type === "Identifier" && /^(?:Deno|console|process)$/.test(node.name)) {
        module.globals.push(node.name);
      }
      return typeof node === "bigint" ? undefined : node;
    },
  );
  return module;
}

/** A circle for each import that leads back to a module on the way to it. */
function findCircles(graph: Map<string, string[]>): string[] {
  const circles: string[] = [], done = new Set<string>();
  function visit(name: string, way: string[]): void {
    if (way.includes(name)) circles.push([...way.slice(way.indexOf(name)), name].join(" > "));
    else if (!done.has(name)) {
      for (const next of new Set(graph.get(name))) visit(next, [...way, name]);
      done.add(name);
    }
  }
  for (const name of graph.keys()) visit(name, []);
  return circles;
}

const nameOf = (path: string) => relative(inRepository(), path).replaceAll("\\", "/");

const modules = new Map(
  ["lib", "cli"].flatMap((folder) => [...filesUnder(inRepository(folder))])
    .concat(inRepository("mod.ts"), inRepository("runtime.ts"))
    .filter((path) => path.endsWith(".ts"))
    .map((path) => [nameOf(path), readModule(Deno.readTextFileSync(path))]),
);

const graph = new Map([...modules].map(([name, { imports }]) => [
  name,
  imports.map((to) => to.startsWith(".") ? nameOf(resolve(inRepository(), dirname(name), to)) : to),
]));

Deno.test("every kind of import counts, comments do not, and a circle is found", () => {
  const source = `import type { A } from "a"; export * from "b"; export { c } from "c";
    type D = import("d").D; await import("e"); /* import "f"; console.log() */ Deno.exit();`;
  assertEquals(readModule(source), {
    imports: ["a", "b", "c", "d", "e"],
    globals: ["Deno"],
    hasTopLevelAwait: true,
  });
  assert(!readModule("async function f() { await f(); }").hasTopLevelAwait);
  assertEquals(findCircles(new Map([["a", ["b"]], ["b", ["c"]], ["c", ["b"]]])), ["b > c > b"]);
});

Deno.test("no module imports itself, by any way round", () => {
  assert(graph.get("cli/commands.ts")!.includes("cli/install/link.ts"));
  assertEquals(findCircles(graph), []);
});

Deno.test("the library uses nothing of Deno, Node, the console or the commands", () => {
  const faults = [...modules].filter(([name]) => !name.startsWith("cli/")).flatMap((
    [name, { globals }],
  ) =>
    [...globals, ...graph.get(name)!.filter((to) => /^(?:node:|cli\/|@std\/fs)/.test(to))]
      .map((used) => `${name}: ${used}`)
  );
  // A bundler has no file system to hand to its plug-ins, and gives them the system's paths.
  const isBundlers = (fault: string) =>
    /^lib\/bundlers\/(?:disk.ts: node:fs|.*: node:path)$/.test(fault);
  assertEquals(faults.filter((fault) => !isBundlers(fault)), []);
});

Deno.test("the library takes from @std only single files that need no system", () => {
  const used = [...graph].filter(([name]) => !name.startsWith("cli/")).flatMap(([, to]) => to)
    .filter((to) => to.startsWith("@std/"));
  assert(used.includes("@std/path/posix/dirname"));
  // The others ask which system this is, or ask Deno for the working folder.
  const isPortable = (to: string) => /^@std\/path\/posix\/(?!resolve|relative)/.test(to);
  assertEquals(used.filter((to) => !isPortable(to)), []);
});

Deno.test("the commands reach their runtime only through the host", () => {
  const users = [...modules].filter(([name, { globals, imports }]) =>
    name.startsWith("cli/") &&
    (globals.length > 0 || imports.some((to) => /^(?:node:|@std\/fs)/.test(to)))
  );
  assertEquals(users.map(([name]) => name), ["cli/host/deno.ts", "cli/host/node.ts"]);
});

Deno.test("the bundlers' plug-ins use only the public API", () => {
  const used = [...graph].filter(([name]) => name.startsWith("lib/bundlers/")).flatMap(([, to]) =>
    to
  );
  assertEquals(
    new Set(used.filter((name) => !name.startsWith("lib/bundlers/"))),
    new Set(["mod.ts", "lib/project/mod.ts", "node:fs", "node:path"]),
  );
});

/** These modules, and the modules and packages that they lead to. */
function reachedFrom(...entries: string[]): string[] {
  const reached = new Set(entries);
  for (const name of reached) for (const to of graph.get(name) ?? []) reached.add(to);
  return [...reached];
}

Deno.test("mod.ts and runtime.ts need no package, so they load without an import map", () => {
  assertEquals(reachedFrom("mod.ts", "runtime.ts").filter((name) => !modules.has(name)), []);
});

Deno.test("the public API has no top-level await, so Node can require it", () => {
  const reached = reachedFrom(...LIBRARY_ENTRIES.map(([, module]) => module + ".ts"));
  assert(reached.includes("lib/extract/languages/xml.ts"));
  assertEquals(reached.filter((name) => modules.get(name)?.hasTopLevelAwait), []);
});

Deno.test("only the synchronous `extract` loads all readers at once", () => {
  const preloaded = "lib/extract/preloaded_readers.ts";
  assert(reachedFrom("lib/extract/mod.ts").includes(preloaded));
  const commands = [...modules.keys()].filter((name) => name.startsWith("cli/"));
  assert(!reachedFrom("lib/project/mod.ts", ...commands).includes(preloaded));
});

/** Lowest first. A folder imports only from those before it. */
const LAYERS = {
  "lib":
    "catalog charset plural locale format files regex syntax options runtime check changes merge " +
    "diff combine init pseudo filter color templates exchange extract project api bundlers",
  "lib/project":
    "config sources search sets infer resolve update tidy jobs plan extract status rename diff " +
    "exchange commands",
};

const foldersIn = (parent: string) =>
  [...Deno.readDirSync(inRepository(parent))].filter(({ isDirectory }) => isDirectory)
    .map(({ name }) => name).sort();

for (const [parent, layers] of Object.entries(LAYERS)) {
  const order = layers.split(" ");

  Deno.test(`a folder of ${parent} imports only from those below it`, () => {
    assertEquals(order.toSorted(), foldersIn(parent));
    const rankOf = (name: string) => order.findIndex((one) => name.startsWith(`${parent}/${one}/`));
    const upward = [...graph].filter(([name]) => rankOf(name) >= 0).flatMap(([name, imports]) =>
      imports.filter((to) => rankOf(to) > rankOf(name)).map((to) => `${name} > ${to}`)
    );
    assertEquals(upward, []);
  });

  Deno.test(`docs/architecture.md lists the folders of ${parent} in their order`, () => {
    const page = Deno.readTextFileSync(inRepository("docs", "architecture.md"));
    const table = page.split(`| In \`${parent}/\``)[1].split("\n\n")[0];
    assertEquals([...table.matchAll(/^\| `(\w+)`/gm)].map(([, name]) => name), order);
  });

  Deno.test(`the folders of tests mirror those of ${parent}`, () => {
    const others = ["cli", "differential", "fuzz", "integration", "support", "tools", "windows"];
    const tested = foldersIn(parent.replace("lib", "tests"));
    assertEquals(tested.filter((name) => !others.includes(name)), foldersIn(parent));
  });
}
