/**
 * A Vite plug-in that makes `import de from "./de.po"` give a compiled catalog, for
 * `Translator.fromJson` and `loadTranslator`. A broken catalog shows in the overlay, and fails the
 * build.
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

import { readFile } from "node:fs/promises";
import { compileModule, type GettextOptions } from "./compile_module.ts";
import { toViteLog, type ViteLog } from "./vite_log.ts";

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

/** Fits Vite's `Plugin`. It is spelled out so that this package does not depend on Vite. */
export interface GettextPlugin {
  /** Shown with each error. */
  name: string;
  /** Other plug-ins get JavaScript, and never the PO text. */
  enforce: "pre";
  /** Learns whether this is a build or the dev server. */
  configResolved(config: { command: string }): void;
  /** Compiles a PO file in a build. */
  load(this: ViteContext, id: string): Promise<ViteModule> | undefined;
  /** Compiles a PO file under the dev server. */
  transform(this: ViteContext, code: string, id: string): Promise<ViteModule> | undefined;
  /** Reloads the page when a broken catalog changes. */
  handleHotUpdate(
    update: { file: string; server: { ws: { send(payload: { type: "full-reload" }): void } } },
  ): void;
}

/** Makes the plug-in, for the `plugins` of `vite.config.js`. */
export default function gettext(options: GettextOptions = {}): GettextPlugin {
  let isBuild = true;
  const broken = new Set<string>();
  return {
    name: "msgkit",
    enforce: "pre",
    configResolved({ command }): void {
      isBuild = command === "build";
    },
    // The bundler's own reader refuses a file that is not UTF-8.
    load(id): Promise<ViteModule> | undefined {
      const file = catalogFile(id);
      if (!isBuild || file === undefined) return;
      this.addWatchFile(file);
      return compileFile(this, file, options);
    },
    // The dev server applies `server.fs.allow` only to files that it loads itself.
    transform(_code, id): Promise<ViteModule> | undefined {
      const file = catalogFile(id);
      if (isBuild || file === undefined) return;
      return compileFile(this, file, options).catch((error) => {
        broken.add(file);
        throw error;
      });
    },
    // Vite sends no update for a module that has never compiled, so its overlay would stay.
    handleHotUpdate({ file, server }): void {
      if (broken.delete(file)) server.ws.send({ type: "full-reload" });
    },
  };
}

/** The PO file behind an id, unless the module is another plug-in's or the query is Vite's. */
function catalogFile(id: string): string | undefined {
  const [file, query] = id.split("?"), parameters = new URLSearchParams(query);
  const isForeign = file.startsWith("\0") || parameters.has("raw") || parameters.has("url");
  return /\.po$/i.test(file) && !isForeign ? file : undefined;
}

async function compileFile(
  context: ViteContext,
  file: string,
  options: GettextOptions,
): Promise<ViteModule> {
  // Vite's text will not do: the header says how to decode the bytes.
  const bytes = new Uint8Array(await readFile(file));
  const { code, diagnostics } = compileModule(bytes, file, options);
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  for (const found of diagnostics) {
    if (found.severity === "warning") context.warn(toViteLog([found], file, bytes));
  }
  if (code === undefined) return context.error(toViteLog(errors, file, bytes));
  return { code, map: { mappings: "" }, moduleType: "js" };
}
