/**
 * An esbuild plug-in that makes `import de from "./de.po"` give a compiled catalog, and
 * `virtual:msgkit` give the languages of msgkit.json. A broken catalog fails the build.
 *
 * @example
 * ```ts
 * import gettext from "@msgkit/gettext/esbuild";
 *
 * const options = { bundle: true, splitting: true, format: "esm", plugins: [gettext()] };
 * ```
 *
 * @module
 */

import { relative, resolve } from "node:path";
import type { Diagnostic } from "../../mod.ts";
import { compileModule, type Wanted } from "./compile_module.ts";
import { INDEX, VIRTUAL } from "./names.ts";
import { type GettextOptions, requireOptions } from "./options.ts";
import { Projects } from "./projects.ts";
import { linesOf } from "./show.ts";

export type { GettextOptions };

/** An error or warning, as esbuild prints it. */
export interface EsbuildMessage {
  /** The cause, and its code. */
  text: string;
  /** The column counts bytes, from 0. */
  location: { file?: string; line?: number; column?: number; lineText?: string };
  /** The hint, if there is one. */
  notes: { text: string }[];
}

/** A module, or why there is none. */
export interface EsbuildModule {
  /** Its JavaScript. */
  contents: string;
  /** Keeps esbuild from going by the file's ending. */
  loader: "js";
  /** The folder that its imports start from. */
  resolveDir: string;
  /** These fail the build. */
  errors: EsbuildMessage[];
  /** These do not. */
  warnings: EsbuildMessage[];
  /** Builds again when one of these changes. */
  watchFiles: string[];
  /** Builds again when a file comes into one of these, or leaves it. */
  watchDirs: string[];
}

/** What the plug-in uses of esbuild's `PluginBuild`. */
export interface EsbuildBuild {
  /** The build's options. */
  initialOptions: { absWorkingDir?: string | undefined };
  /** Runs before each build and rebuild. */
  onStart(callback: () => void): void;
  /** Claims a specifier. */
  onResolve(
    options: { filter: RegExp },
    callback: (args: { path: string }) => { path: string; namespace: string },
  ): void;
  /** Gives a module's content. */
  onLoad(
    options: { filter: RegExp; namespace: string },
    callback: (args: { path: string }) => EsbuildModule,
  ): void;
}

/** Fits esbuild's `Plugin`. It is spelled out so that this package does not depend on esbuild. */
export interface EsbuildPlugin {
  /** Shown with each error. */
  name: string;
  /** Adds the callbacks to a build. */
  setup(build: EsbuildBuild): void;
}

/** Makes the plug-in, for the `plugins` of a build. */
export default function gettext(options: GettextOptions = {}): EsbuildPlugin {
  requireOptions(options);
  return {
    name: "msgkit",
    setup(build): void {
      const root = resolve(build.initialOptions.absWorkingDir ?? ".");
      let projects = new Projects();
      const load = (wanted: Wanted): EsbuildModule => {
        const { code = "", diagnostics, files, folders } = compileModule(wanted, {
          options,
          projects,
          root,
          // An absolute path would get into source maps.
          fileSpecifier: (file) => "./" + relative(root, file).replaceAll("\\", "/"),
          pseudoSpecifier: (language) => `${INDEX}/${language}`,
        });
        const messages = (kind: Diagnostic["severity"]) =>
          toMessages(diagnostics.filter(({ severity }) => severity === kind));
        return {
          contents: code,
          loader: "js",
          resolveDir: root,
          errors: messages("error"),
          warnings: messages("warning"),
          watchFiles: files,
          watchDirs: folders,
        };
      };
      build.onStart(() => void (projects = new Projects()));
      build.onResolve(
        { filter: VIRTUAL },
        ({ path }) => ({ path: VIRTUAL.exec(path)![1] ?? "catalogs", namespace: "msgkit" }),
      );
      build.onLoad(
        { filter: /^/, namespace: "msgkit" },
        ({ path }) => load({ pseudo: path === "catalogs" ? undefined : path }),
      );
      build.onLoad(
        { filter: /\.[Pp][Oo]$/, namespace: "file" },
        ({ path }) => load({ file: path }),
      );
    },
  };
}

function toMessages(diagnostics: Diagnostic[]): EsbuildMessage[] {
  const texts = new Map<string, string[]>();
  return diagnostics.map(({ file, line, column = 1, message, code, hint }) => {
    const said = { text: `${message} [${code}]`, notes: hint ? [{ text: hint }] : [] };
    if (file === undefined || line === undefined) return { ...said, location: { file } };
    if (!texts.has(file)) texts.set(file, linesOf(file));
    const lineText = texts.get(file)![line - 1] ?? "";
    const before = new TextEncoder().encode([...lineText].slice(0, column - 1).join(""));
    return { ...said, location: { file, line, column: before.length, lineText } };
  });
}
