// The packed plug-ins and loader, in real builds by Vite, esbuild, webpack and Rspack.

import { assert, assertEquals, assertMatch, assertNotMatch } from "@std/assert";
import { latin1 } from "../support/catalogs.ts";
import type { Workspace } from "../support/workspace.ts";
import { catalog, config, installApp, resetProject } from "./bundler_app.ts";
import { succeed } from "./packed.ts";

const PACKAGES = [
  "esbuild@0.28.2",
  "webpack@5.114.1",
  "@rspack/core@2.3.7",
  "vite@8.4.4",
  "typescript@7.1.2",
];

const main = (index: string) => `
  import { loadTranslator } from "@msgkit/gettext/runtime";
  import * as catalogs from "${index}";
  catalogs.onChange(() => {})();
  Promise.all(process.argv.slice(2).map(async (language) =>
    (await loadTranslator({ languages: [language], ...catalogs })).gettext("Open")
  )).then((texts) => console.log(catalogs.available.join(), catalogs.sourceLanguage, ...texts));`;

const webpackScript = (name: string) => `
  import bundler from "${name}";
  const compiler = bundler({
    mode: watches ? "development" : "production",
    target: "node",
    optimization: { minimize: false },
    entry: "./main.js",
    output: { path: process.cwd() + "/out", filename: "main.cjs", chunkFilename: "[id].cjs" },
    module: { rules: [{ test: /\\.po$/, loader: "@msgkit/gettext/webpack", options }] },
  });
  const done = (error, stats) => {
    if (error || stats.hasErrors() || stats.hasWarnings()) console.error(error ?? stats.toString("errors-warnings"));
    ended(!error && !stats.hasErrors());
  };
  if (watches) compiler.watch({}, done);
  else compiler.run(done);`;

/** Each builds main.js into `out`, and calls `ended` after every build. */
const SCRIPTS: Record<string, string> = {
  vite: `
    import { build } from "vite";
    import gettext from "@msgkit/gettext/vite";
    const output = { format: "cjs", entryFileNames: "main.cjs", chunkFileNames: "[hash].cjs" };
    const result = await build({
      logLevel: "warn",
      plugins: [gettext(options)],
      build: { ssr: "main.js", outDir: "out", watch: watches ? {} : null, rolldownOptions: { output } },
    });
    if (watches) result.on("event", ({ code }) => /^(?:BUNDLE_END|ERROR)$/.test(code) && ended(code !== "ERROR"));`,
  esbuild: `
    import { context } from "esbuild";
    import gettext from "@msgkit/gettext/esbuild";
    const report = { name: "report", setup: (build) => build.onEnd(({ errors }) => ended(!errors.length)) };
    const builder = await context({
      entryPoints: ["main.js"], bundle: true, splitting: true, format: "esm", outdir: "out",
      plugins: [gettext(options), report],
    });
    if (watches) await builder.watch();
    else await builder.rebuild().catch(() => {}).then(builder.dispose);`,
  webpack: webpackScript("webpack"),
  rspack: webpackScript("@rspack/core"),
};

const PRELUDE = `
  const options = { pseudo: true }, watches = process.argv[2] === "watch";
  const ended = (isGood) => watches ? console.log(isGood) : void (process.exitCode = +!isGood);
  // It ends with its input, so it cannot outlive the test.
  if (watches) process.stdin.on("end", () => process.exit()).resume();`;

function prepare(app: Workspace, bundler: string): void {
  resetProject(app);
  if (app.list().includes("out")) Deno.removeSync(app.path("out"), { recursive: true });
  app.write("build.js", PRELUDE + SCRIPTS[bundler]);
  app.write("main.js", main(/pack/.test(bundler) ? "@msgkit/gettext/catalogs" : "virtual:msgkit"));
}

const entryOf = (bundler: string) => bundler === "esbuild" ? "out/main.js" : "out/main.cjs";

async function builds(app: Workspace, bundler: string): Promise<void> {
  app.write("po/de/app.po", latin1(catalog("Öffnen").replace("UTF-8", "ISO-8859-1")));
  const { code, stderr } = await app.spawn("node", ["build.js"]);
  assertEquals([code, stderr.trim()], [0, ""]);
  assertEquals(
    await succeed(
      app.root,
      "node",
      entryOf(bundler),
      "de-AT",
      "pl",
      "en-XA",
      "en-GB",
      "ar",
      "ar-EG",
    ),
    "de,pl,en_XA,ar_XB en Öffnen Otwórz [Ōōṗēēń] Open Open Open\n",
  );
  assertMatch(await succeed(app.root, "node", entryOf(bundler), "ar-XB"), /\u202eOpen/);
  // The entry, and a chunk for each language.
  assert(app.list("out").length >= 5, app.list("out").join());
  assertNotMatch(app.text(entryOf(bundler)), /Otw|listeners|\.hot\b/);
}

async function reports(app: Workspace): Promise<void> {
  const build = async (status: number, pattern: RegExp) => {
    const { code, stderr } = await app.spawn("node", ["build.js"]);
    assertEquals(code, status, stderr);
    assertMatch(stderr, pattern);
    assertNotMatch(stderr, /^\s+at .*@msgkit/m);
  };
  app.write("po/de/app.po", catalog("x").replace("Open", "Hi {name}").replace('"x"', '"Ö {nam}"'));
  // esbuild counts bytes, from 0, and the "Ö" makes up for that.
  await build(0, /^(?=[^]*po\/de\/app\.po:5:11)[^]*\[placeholder-mismatch\]/);
  app.write("msgkit.json", config({ checks: { "placeholder-mismatch": "error" } }));
  await build(1, /^(?=[^]*po\/de\/app\.po:5:11)[^]*\[placeholder-mismatch\]/);
  app.write("msgkit.json", "{\n,");
  await build(1, /^(?=[^]*msgkit\.json:2:[01])[^]*not valid JSON/);
}

async function rebuilds(app: Workspace, bundler: string): Promise<void> {
  await using child = new Deno.Command("node", {
    args: ["build.js", "watch"],
    cwd: app.root,
    stdin: "piped",
    stdout: "piped",
    stderr: "null",
    // Only so that a change which is never built fails the test, and does not hang it.
    signal: AbortSignal.timeout(120_000),
  }).spawn();
  const ends = child.stdout.pipeThrough(new TextDecoderStream()).getReader();
  /** A change may bring several builds. */
  const until = async (wanted: string) => {
    for (;;) {
      const { value } = await ends.read();
      if (value === undefined) throw new Error("no build gave: " + wanted);
      const shown = value.endsWith("false\n")
        ? "failed"
        : (await app.spawn("node", [entryOf(bundler), "de", "en-XA"])).stdout.trim();
      if (shown === wanted) return;
    }
  };
  await until("de,pl,en_XA,ar_XB en Öffnen [Ōōṗēēń]");
  app.write("po/de/app.po", catalog("Auf\\n"));
  await until("failed");
  app.write("msgkit.json", config({ checks: { "newline-mismatch": "off" } }));
  await until("de,pl,en_XA,ar_XB en Auf\n [Ōōṗēēń]");
  app.write("po/de/app.po", catalog("Auf"));
  await until("de,pl,en_XA,ar_XB en Auf [Ōōṗēēń]");
  app.write("po/fr/app.po", catalog("Ouvrir"));
  await until("de,fr,pl,en_XA,ar_XB en Auf [Ōōṗēēń]");
  app.write("po/app.pot", catalog("").replace("Open", "Shut"));
  await until("de,fr,pl,en_XA,ar_XB en Auf Open");
  await Promise.all([child.stdin.close(), child.status]);
  await ends.cancel();
}

async function types(app: Workspace): Promise<void> {
  app.write(
    "types.ts",
    `import type { Plugin as EsbuildPlugin } from "esbuild";
    import type { Plugin as VitePlugin } from "vite";
    import type { LoaderContext } from "webpack";
    import esbuild from "@msgkit/gettext/esbuild";
    import vite from "@msgkit/gettext/vite";
    import type { GettextOptions, WebpackContext } from "@msgkit/gettext/webpack";
    import { loadTranslator, Translator } from "@msgkit/gettext/runtime";
    import * as catalogs from "virtual:msgkit";
    import { onChange } from "@msgkit/gettext/catalogs";
    import de from "./po/de/app.po";
    export const plugins: [EsbuildPlugin, VitePlugin] = [esbuild({ pseudo: true }), vite({ domain: "a" })];
    export const fits = (context: LoaderContext<GettextOptions>): WebpackContext => context;
    loadTranslator({ languages: ["de"], ...catalogs });
    onChange(() => Translator.fromJson(de))();
    // @ts-expect-error: a catalog is not "any"
    de.nothing;
    // @ts-expect-error: nor is the virtual module
    catalogs.load(1);`,
  );
  const compilerOptions = {
    module: "esnext",
    moduleResolution: "bundler",
    types: ["@msgkit/gettext/client"],
    strict: true,
    skipLibCheck: true,
    noEmit: true,
  };
  app.write("tsconfig.json", JSON.stringify({ compilerOptions, files: ["types.ts"] }));
  await succeed(app.root, "npx", "tsc");
}

Deno.test("an app on msgkit.json is built by each bundler", async (test) => {
  using app = await installApp(...PACKAGES);
  const steps = {
    "gives each language a chunk, and a pseudo-locale only to who names it": builds,
    "reports findings and a broken msgkit.json at their places": reports,
    "builds again for a catalog, msgkit.json, a new language and the template": rebuilds,
  };
  for (const bundler of Object.keys(SCRIPTS)) {
    for (const [name, step] of Object.entries(steps)) {
      prepare(app, bundler);
      await test.step(`${bundler} ${name}`, () => step(app, bundler));
    }
  }
  await test.step("the plug-ins fit their bundlers' types, and an app has its own", () =>
    types(app));
});
