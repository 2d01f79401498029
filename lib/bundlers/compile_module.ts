// The one function behind every bundler's plug-in.

import { dirname, resolve } from "node:path";
import {
  type Catalog,
  CatalogError,
  checkPo,
  compileJson,
  type CompileJsonOptions,
  type Diagnostic,
  getHeader,
  languageOfPath,
  parsePo,
  pseudoCatalog,
  type PseudoDirection,
} from "../../mod.ts";
import type { ProjectSet } from "../project/mod.ts";
import { chooseSet, refusal } from "./choose_set.ts";
import { disk } from "./disk.ts";
import { indexCode } from "./index_code.ts";
import type { GettextOptions } from "./options.ts";
import type { Projects } from "./projects.ts";

/** A PO file, a pseudo-locale, or else the index, `virtual:msgkit`. */
export type Wanted = { file: string; bytes?: Uint8Array } | { pseudo: string | undefined };

/** What a bundler brings. */
export interface Build {
  options: GettextOptions;
  projects: Projects;
  /** The app's folder, from which the index looks for msgkit.json. */
  root: string;
  /** How the index imports a catalog's file, and a pseudo-locale. */
  fileSpecifier(file: string): string;
  pseudoSpecifier(language: string): string;
  /** Whether the index takes updates from Vite's dev server. */
  isHot?: boolean;
}

export interface CompiledModule {
  /** There is none if a diagnostic is an error. */
  code?: string | undefined;
  diagnostics: Diagnostic[];
  /** The files to watch, also after an error. Some may not exist. */
  files: string[];
  /** The folders in which a new or deleted file would change it. */
  folders: string[];
}

const PSEUDO_LOCALES: Record<string, PseudoDirection> = { en_XA: "ltr", ar_XB: "rtl" };

export function compileModule(wanted: Wanted, build: Build): CompiledModule {
  const module: CompiledModule = { diagnostics: [], files: [], folders: [] };
  try {
    module.code = "file" in wanted
      ? fileCode(wanted.file, wanted.bytes, build, module)
      : virtualCode(wanted.pseudo, build, module);
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    module.diagnostics = module.diagnostics.concat(error.diagnostics);
  }
  return module;
}

function projectAround(folder: string, { projects, root }: Build, { files }: CompiledModule) {
  const project = projects.around(folder);
  files.push(project?.file ?? resolve(root, "msgkit.json"));
  return project;
}

function sourceFileOf({ catalogs, sourceLanguage }: ProjectSet): string | undefined {
  return catalogs.find(({ language }) => language === sourceLanguage)?.file;
}

function fileCode(
  file: string,
  given: Uint8Array | undefined,
  build: Build,
  module: CompiledModule,
): string | undefined {
  module.files.push(file);
  const { useFuzzy, levels } = build.options, bytes = given ?? disk.readFile(file);
  const project = projectAround(dirname(file), build, module), own = project?.catalogAt(file);
  const set = own &&
    project?.sets().find(({ catalogs }) => catalogs.some((one) => one.file === own.file));
  // Translations under keys are compared with the source language's texts.
  const source = set && sourceFileOf(set);
  if (source) module.files.push(source);
  module.diagnostics = project?.check(file, bytes, { useFuzzy, levels }) ??
    checkPo(bytes, { file, useFuzzy, levels });
  if (module.diagnostics.some(({ severity }) => severity === "error")) return undefined;
  const catalog = parsePo(bytes, { file });
  const language = own?.language || getHeader(catalog, "Language") || languageOfPath(file);
  return catalogCode(catalog, { language, useFuzzy });
}

function virtualCode(pseudo: string | undefined, build: Build, module: CompiledModule): string {
  const { options, projects, root } = build, project = projectAround(root, build, module);
  if (!project) {
    const message = "virtual:msgkit needs a msgkit.json in this folder or above it";
    throw refusal(resolve(root), message, "run msgkit init");
  }
  const set = chooseSet(project, options.domain);
  module.files.push(...projects.missing);
  module.folders.push(...projects.listed);
  if (pseudo !== undefined) return pseudoCode(pseudo, set, project.file, module);
  const specifiers = new Map(
    set.catalogs.map((one) => [one.language, build.fileSpecifier(one.file)]),
  );
  for (const language of options.pseudo ? Object.keys(PSEUDO_LOCALES) : []) {
    if (!specifiers.has(language)) specifiers.set(language, build.pseudoSpecifier(language));
  }
  return indexCode(specifiers, set.sourceLanguage ?? "en", build.isHot ?? false);
}

function pseudoCode(
  language: string,
  set: ProjectSet,
  configFile: string,
  { files }: CompiledModule,
): string {
  // Many projects do not commit their template, and any catalog has the same messages.
  const source = sourceFileOf(set), template = set.template ?? source ?? set.catalogs[0]?.file;
  if (template === undefined) {
    const message = "there is no template or catalog to make a pseudo-locale from";
    throw refusal(configFile, message, "make the template with msgkit extract");
  }
  const read = (file: string) => {
    files.push(file);
    return parsePo(disk.readFile(file), { file });
  };
  const options = {
    direction: PSEUDO_LOCALES[language],
    source: source ? read(source) : undefined,
  };
  return catalogCode(pseudoCatalog(read(template), options), { language });
}

function catalogCode(catalog: Catalog, options: CompileJsonOptions): string {
  const json = JSON.stringify(compileJson(catalog, options));
  // In an object literal, the key "__proto__" would set the prototype.
  return `export default /* @__PURE__ */ JSON.parse(${JSON.stringify(json)});`;
}
