// The bundles that the launchers run. Loading costs about a millisecond for each 50 KB of code, in
// every run, so large parts that few runs need are files of their own, read on first use.

import { join, toFileUrl } from "@std/path";
import * as diagnostic from "../lib/catalog/diagnostic.ts";
import { inRepository, runDeno } from "./support/repository.ts";

interface Part {
  /** A path in the repository, or a package's name in the import map. */
  module: string;
  /** The exports that are used: functions or objects, but no classes. */
  exports: string[];
}

/**
 * A part holds its own copy of what it imports, so it must share no state or class with the rest.
 * The exceptions are other parts, and {@link SHARED}.
 */
const PARTS: Record<string, Part> = {
  "charset_tables": { module: "lib/charset/tables.ts", exports: ["TABLES"] },
  "printf_formats": { module: "lib/format/printf/languages.ts", exports: ["printfLanguage"] },
  "brace_formats": { module: "lib/format/brace/languages.ts", exports: ["braceLanguage"] },
  "properties_in": { module: "lib/syntax/properties/parse.ts", exports: ["parseProperties"] },
  "strings_in": { module: "lib/syntax/stringtable/parse.ts", exports: ["parseStringTable"] },
  "list_formats": { module: "lib/format/list/languages.ts", exports: ["listLanguage"] },
  "color": { module: "lib/color/highlight.ts", exports: ["highlightPo"] },
  "msgfmt_xml": { module: "cli/gnu/msgfmt/xml.ts", exports: ["fillXml"] },
  "xml": { module: "slimdom", exports: ["parseXmlDocument"] },
  "xpath": { module: "fontoxpath", exports: ["default"] },
  "javascript": { module: "@babel/parser", exports: ["parse", "parseExpression"] },
};

/** Parts get this module from the bundle that loads them, so that there is one `CatalogError`. */
const SHARED = "lib/catalog/diagnostic.ts";

const FOLDER: string = inRepository("dist", "lib");

export function leanBundlePath(name: string): string {
  return join(FOLDER, name + ".js");
}

function specifierOf(module: string): string {
  return module.endsWith(".ts") ? toFileUrl(inRepository(module)).href : module;
}

/** Reads each part once. The library is synchronous, so this cannot use `import()`. */
function loader(): string {
  return `import * as shared from ${JSON.stringify(specifierOf(SHARED))};
    const loaded = {};
    export function load(part) {
      if (!loaded[part]) {
        const source = Deno.readTextFileSync(new URL("parts/" + part + ".js", import.meta.url));
        new Function("module", "host", source)(loaded[part] = {}, { load, shared });
      }
      return loaded[part].exports;
    }`;
}

function standIn(part: string, exports: string[]): string {
  const proxies = exports.map((name) =>
    `export ${name === "default" ? name : `const ${name} =`} /* @__PURE__ */ new Proxy(() => {}, {
      get: (_, key) => load("${part}").${name}[key],
      apply: (_, self, args) => load("${part}").${name}(...args),
    });`
  );
  return `import { load } from "part-loader";\n${proxies.join("\n")}`;
}

export async function buildLeanBundles(entries: string[]): Promise<void> {
  const scratch = await Deno.makeTempDir();
  const write = (name: string, text: string) => {
    Deno.writeTextFileSync(join(scratch, name), text);
    return toFileUrl(join(scratch, name)).href;
  };
  const { imports } = JSON.parse(await Deno.readTextFile(inRepository("deno.json")));
  const bundle = (name: string, replaced: Record<string, string>, args: string[]) => {
    const map = write(name + ".json", JSON.stringify({ imports: { ...imports, ...replaced } }));
    return runDeno(["bundle", "--quiet", "--minify", "--import-map", map, "--frozen", ...args]);
  };
  try {
    const standIns = Object.fromEntries(
      Object.entries(PARTS).map((
        [part, { module, exports }],
      ) => [specifierOf(module), write(part + ".js", standIn(part, exports))]),
    );
    const fromHost = {
      "part-loader": write("host_loader.js", "export const load = (part) => host.load(part);"),
      [specifierOf(SHARED)]: write(
        "host_shared.js",
        `export const { ${Object.keys(diagnostic)} } = host.shared;`,
      ),
    };
    await Promise.all(
      Object.entries(PARTS).map(([part, { module, exports }]) => {
        const specifier = specifierOf(module), { [specifier]: _itself, ...others } = standIns;
        const entry = `${part}_entry.js`, output = join(FOLDER, "parts", part + ".js");
        write(entry, `export { ${exports} } from ${JSON.stringify(specifier)};`);
        return bundle(part, { ...others, ...fromHost }, [
          "--format=cjs",
          "--output",
          output,
          join(scratch, entry),
        ]);
      }),
    );
    const replaced = { ...standIns, "part-loader": write("loader.js", loader()) };
    await bundle("commands", replaced, ["--outdir", FOLDER, ...entries]);
  } finally {
    await Deno.remove(scratch, { recursive: true });
  }
}
