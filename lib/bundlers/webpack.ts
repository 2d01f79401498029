/**
 * A loader for webpack and Rspack that makes `import de from "./de.po"` give a compiled catalog,
 * and `@msgkit/gettext/catalogs` give the languages of msgkit.json. A broken catalog fails the
 * build.
 *
 * @example
 * ```js ignore
 * export default { module: { rules: [{ test: /\.po$/, loader: "@msgkit/gettext/webpack" }] } };
 * ```
 *
 * @module
 */

import { basename, dirname, normalize } from "node:path";
import type { Diagnostic } from "../../mod.ts";
import { compileModule } from "./compile_module.ts";
import { disk } from "./disk.ts";
import { INDEX_FILE } from "./names.ts";
import { type GettextOptions, requireOptions } from "./options.ts";
import { Projects } from "./projects.ts";
import { describe } from "./show.ts";

export type { GettextOptions };

/** What the loader uses of its context. It is spelled out so as not to depend on webpack. */
export interface WebpackContext {
  /** The file. */
  resourcePath: string;
  /** What follows its name, with the `?`. */
  resourceQuery: string;
  /** The app's folder. */
  rootContext: string;
  /** Stands for one build or rebuild. */
  _compilation?: object | undefined;
  /** Makes a request relative to a folder. */
  utils: { contextify(folder: string, request: string): string };
  /** The `options` of the rule. */
  getOptions(): GettextOptions;
  /** Builds again when the file changes. */
  addDependency(file: string): void;
  /** Builds again when the file is made. */
  addMissingDependency(file: string): void;
  /** Builds again when the folder's content changes. */
  addContextDependency(folder: string): void;
  /** Prints a warning. */
  emitWarning(warning: Error): void;
}

/** Asks for bytes, as a catalog's header says how to decode them. */
export const raw = true;

// A loader has no object of its own that lives as long as a build.
const projectsOfBuilds = new WeakMap<object, Projects>();

/** The loader, which webpack calls for each file of its rule. */
export default function gettext(this: WebpackContext, bytes: Uint8Array): string {
  const { resourcePath: file, resourceQuery, _compilation: build = this } = this;
  const options = this.getOptions();
  requireOptions(options);
  if (!projectsOfBuilds.has(build)) projectsOfBuilds.set(build, new Projects());
  const wanted = basename(file) === INDEX_FILE
    ? { pseudo: resourceQuery.slice(1) || undefined }
    : { file, bytes };
  const { code, diagnostics, files, folders } = compileModule(wanted, {
    options,
    projects: projectsOfBuilds.get(build)!,
    root: this.rootContext,
    fileSpecifier: (catalog) => this.utils.contextify(dirname(file), normalize(catalog)),
    pseudoSpecifier: (language) => `./${INDEX_FILE}?${language}`,
  });
  // The watcher knows a path only with the system's own separators.
  for (const one of files.map(normalize)) {
    if (disk.status(one)) this.addDependency(one);
    else this.addMissingDependency(one);
  }
  for (const folder of folders) this.addContextDependency(normalize(folder));
  for (const found of diagnostics) {
    if (found.severity === "warning") this.emitWarning(toError([found]));
  }
  if (code === undefined) throw toError(diagnostics.filter(({ severity }) => severity === "error"));
  return code;
}

/** Without a stack, as the fault is in the catalog and not in code. */
function toError(diagnostics: Diagnostic[]): Error {
  const error = new Error(diagnostics.map(describe).join("\n"));
  return Object.assign(error, { stack: "", hideStack: true });
}
