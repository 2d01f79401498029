/**
 * A Vite plug-in that makes `import de from "./de.po"` give a compiled catalog, for
 * `Translator.fromJson` and `loadTranslator`, and `virtual:msgkit` give the languages of
 * msgkit.json. A broken catalog shows in the overlay, and fails the build.
 *
 * @example
 * ```ts
 * import gettext from "@msgkit/gettext/vite";
 *
 * export default { plugins: [gettext()] };
 * ```
 *
 * @module
 */

import { resolve } from "node:path";
import { type CompiledModule, compileModule, type Wanted } from "./compile_module.ts";
import { disk } from "./disk.ts";
import esbuildPlugin from "./esbuild.ts";
import { INDEX, VIRTUAL } from "./names.ts";
import { type GettextOptions, requireOptions } from "./options.ts";
import { Projects } from "./projects.ts";
import { toViteLog, type ViteLog } from "./vite_log.ts";
import { liesIn, ViteUpdates } from "./vite_updates.ts";

export type { GettextOptions, ViteLog };

/** What the plug-in uses of the context that Vite gives to its hooks. */
export interface ViteContext {
  /** Builds again when the file changes. */
  addWatchFile(file: string): void;
  /** Prints a warning. */
  warn(log: ViteLog): void;
  /** Fails the module. */
  error(log: ViteLog): never;
}

/** A PO file as a JavaScript module. */
export interface ViteModule {
  /** Exports the catalog as its default. */
  code: string;
  /** Empty, as no line of the code stands for a line of the file. */
  map: { mappings: "" };
  /** Keeps Vite from going by the file's ending. */
  moduleType: "js";
}

/** What the plug-in uses of one of the dev server's environments, such as the client. */
export interface ViteEnvironment<Module> {
  /** The modules that it has seen. */
  moduleGraph: { getModuleById(id: string): Module | undefined };
  /** The way to its pages. */
  hot: { send(payload: { type: "full-reload" }): void };
}

/** Fits Vite's `Plugin`. It is spelled out so that this package does not depend on Vite. */
export interface GettextPlugin {
  /** Shown with each error. */
  name: string;
  /** Other plug-ins get JavaScript, and never the PO text. */
  enforce: "pre";
  /** Lets the dev server bundle dependencies that import PO files. */
  config(this: { meta?: object } | void): object;
  /** Learns the app's folder, and whether this is a build or the dev server. */
  configResolved(config: { command: string; root?: string }): void;
  /** Gets the dev server's watcher. */
  configureServer(server: { watcher: { add(paths: string[]): unknown } }): void;
  /** Has msgkit.json read anew after a change. */
  watchChange(): void;
  /** Claims `virtual:msgkit`. */
  resolveId(id: string): string | undefined;
  /** Makes `virtual:msgkit`, and compiles a PO file in a build. */
  load(this: ViteContext, id: string): Promise<ViteModule> | undefined;
  /** Compiles a PO file under the dev server. */
  transform(this: ViteContext, code: string, id: string): Promise<ViteModule> | undefined;
  /** Adds the modules that are made from a changed file to its update. */
  hotUpdate<Module>(
    this: { environment: ViteEnvironment<Module> },
    update: { type: string; file: string; modules: Module[] },
  ): Module[] | undefined;
  /** Reloads the page when a broken catalog changes, in Vite 5, which lacks `hotUpdate`. */
  handleHotUpdate(
    update: { file: string; server: { ws: { send(payload: { type: "full-reload" }): void } } },
  ): void;
}

/** Makes the plug-in, for the `plugins` of `vite.config.js`. */
export default function gettext(options: GettextOptions = {}): GettextPlugin {
  requireOptions(options);
  let isBuild = true, root = resolve("."), projects = new Projects();
  let watcher: { add(paths: string[]): unknown } | undefined;
  const updates = new ViteUpdates();

  const compile = (wanted: Wanted) =>
    compileModule(wanted, {
      options,
      projects,
      root,
      fileSpecifier: (file) => file,
      pseudoSpecifier: (language) => `${INDEX}/${language}`,
      isHot: !isBuild,
    });

  // deno-lint-ignore require-await -- The hooks' types promise that an error is a rejection.
  async function serve(context: ViteContext, id: string, wanted: Wanted): Promise<ViteModule> {
    const module = compile(wanted);
    // A folder that holds the app holds its output too, and watching that would never end.
    const inputs = module.files.filter((file) => disk.status(file))
      .concat(module.folders.filter((folder) => !liesIn(new Set([resolve(folder)]), root)));
    if (isBuild) inputs.forEach((path) => context.addWatchFile(path));
    else {
      updates.record(id, module);
      watcher?.add(inputs.filter((path) => !liesIn(new Set([root]), resolve(path))));
    }
    return toViteModule(context, id, module);
  }

  return {
    name: "msgkit",
    enforce: "pre",
    // Dependencies are bundled without Vite's plug-ins: by Rolldown, or before Vite 8 by esbuild.
    config(): object {
      if (!(this?.meta && "rolldownVersion" in this.meta)) {
        return { optimizeDeps: { esbuildOptions: { plugins: [esbuildPlugin(options)] } } };
      }
      function load(this: ViteContext, id: string): ViteModule | undefined {
        const file = catalogFile(id);
        return file === undefined ? undefined : toViteModule(this, id, compile({ file }));
      }
      return { optimizeDeps: { rolldownOptions: { plugins: [{ name: "msgkit", load }] } } };
    },
    configResolved(config): void {
      isBuild = config.command === "build";
      root = resolve(config.root ?? ".");
    },
    configureServer(server): void {
      watcher = server.watcher;
    },
    watchChange(): void {
      projects = new Projects();
    },
    resolveId(id): string | undefined {
      const match = VIRTUAL.exec(id);
      return match ? "\0" + (match[1] ? id : INDEX) : undefined;
    },
    load(id): Promise<ViteModule> | undefined {
      const virtual = id.startsWith("\0") && VIRTUAL.exec(id.slice(1)), file = catalogFile(id);
      if (virtual) return serve(this, id, { pseudo: virtual[1] });
      // The bundler's own reader refuses a file that is not UTF-8.
      return isBuild && file !== undefined ? serve(this, id, { file }) : undefined;
    },
    // The dev server applies `server.fs.allow` only to files that it loads itself.
    transform(_code, id): Promise<ViteModule> | undefined {
      const file = catalogFile(id);
      // Vite's text will not do: the header says how to decode the bytes.
      return isBuild || file === undefined ? undefined : serve(this, id, { file });
    },
    hotUpdate({ type, file, modules }) {
      const { moduleGraph, hot } = this.environment;
      const { ids, needsReload } = updates.concerning(file, type !== "update");
      const own = ids.map((id) => moduleGraph.getModuleById(id)).filter((one) => one !== undefined);
      if (own.length === 0) return undefined;
      if (needsReload) hot.send({ type: "full-reload" });
      return [...new Set([...modules, ...own])];
    },
    handleHotUpdate({ file, server }): void {
      if (updates.concerning(file, false).needsReload) server.ws.send({ type: "full-reload" });
    },
  };
}

/** The PO file behind an id, unless the module is another plug-in's or the query is Vite's. */
function catalogFile(id: string): string | undefined {
  const [file, query] = id.split("?"), parameters = new URLSearchParams(query);
  const isForeign = file.startsWith("\0") || parameters.has("raw") || parameters.has("url");
  return /\.po$/i.test(file) && !isForeign ? file : undefined;
}

function toViteModule(
  context: ViteContext,
  id: string,
  { code, diagnostics }: CompiledModule,
): ViteModule {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  for (const found of diagnostics) {
    if (found.severity === "warning") context.warn(toViteLog([found], id));
  }
  if (code === undefined) return context.error(toViteLog(errors, id));
  return { code, map: { mappings: "" }, moduleType: "js" };
}
