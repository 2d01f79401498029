// A project for tools that are handed its catalogs one at a time, as a bundler's plug-in is.

import { asBytes, asString } from "../../catalog/arguments.ts";
import { attempt, type Diagnostic } from "../../catalog/diagnostic.ts";
import { asCheckOptions } from "../../check/as_options.ts";
import type { CheckOptions } from "../../check/options.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { finalPath } from "../../files/final_path.ts";
import { joinPath } from "../../files/paths.ts";
import { CONFIG_NAME } from "../config/config.ts";
import { findConfigFolder } from "../config/find_config.ts";
import { readChecked } from "../jobs/check.ts";
import { JobInputs } from "../jobs/inputs.ts";
import { diagnosticsOf } from "../jobs/run_jobs.ts";
import { configuredSets } from "../resolve/configured_project.ts";
import { type CatalogSet, hasTemplateFile } from "../sets/catalog_set.ts";
import { loneTarget, type Target } from "../sets/target.ts";
import { checkSettings } from "./check_settings.ts";
import { checkedOptions } from "./checked_options.ts";
import { type CatalogFile, catalogFile } from "./results.ts";

/** The catalogs of one domain of a set. Its paths are absolute. */
export interface ProjectSet {
  /** The set's `catalogs` in msgkit.json, such as `"po/{language}.po"`. */
  pattern: string;
  /** The name of its template, without `.pot`. */
  domain: string;
  /** The template's file, if it exists. */
  template: string | undefined;
  /** The language of the msgids, if the set names it. */
  sourceLanguage: string | undefined;
  /** Those that exist, by language. */
  catalogs: CatalogFile[];
}

/**
 * What {@link findProject} gives. It reads the project when it is first asked, and only once. Its
 * methods throw a `CatalogError` if msgkit.json is broken.
 */
export interface FoundProject {
  /** The absolute path of its msgkit.json. */
  file: string;
  /** One for each domain of each set. */
  sets(): ProjectSet[];
  /** The catalog that a path leads to. Undefined if that file is in no set. */
  catalogAt(file: string): CatalogFile | undefined;
  /** What `msgkit check FILE` finds in this content. `levels` go on top of the project's. */
  check(
    file: string,
    bytes: Uint8Array,
    options?: Pick<CheckOptions, "useFuzzy" | "levels">,
  ): Diagnostic[];
}

/**
 * The project of the nearest msgkit.json at or above a folder, within the same repository.
 * Undefined if there is none. To see later changes to its files, find it again.
 *
 * @example
 * ```ts
 * import fs from "node:fs";
 * import { findProject, nodeFileSystem } from "@msgkit/gettext/project";
 * import { assertEquals } from "@std/assert";
 *
 * const project = findProject(nodeFileSystem(fs), "examples/web/src");
 * assertEquals(project?.catalogAt("examples/web/po/de.po")?.language, "de");
 * ```
 */
export function findProject(files: FileSystem, folder: string): FoundProject | undefined {
  checkedOptions(files, {});
  const found = findConfigFolder(files, asString(folder, "the folder"));
  if (found === undefined) return undefined;
  const top = files.realPath(found), inputs = new JobInputs(files);
  const read = () => inputs.once("project", () => readProject(files, top));
  const targetAt = (file: string) =>
    read().targets.get(finalPath(files, asString(file, "the file")));
  return {
    file: joinPath(top, CONFIG_NAME),
    sets: () => read().sets,
    catalogAt(file) {
      const target = targetAt(file);
      return target && catalogFile(target.catalog);
    },
    check(path, bytes, options = {}) {
      const content = asBytes(bytes), { checks: ofProject, accelerator } = read().config;
      const { useFuzzy, levels } = asCheckOptions(options, {
        useFuzzy: "boolean",
        levels: "object",
      });
      const own = targetAt(path) ?? { ...loneTarget(path, "", ofProject), accelerator };
      const catalog = { ...own.catalog, path, levels: { ...own.catalog.levels, ...levels } };
      const checks = checkSettings({ ...own, catalog }, { useFuzzy, paths: [path] });
      const diagnostics: Diagnostic[] = [];
      const report = (one: Diagnostic) => void diagnostics.push(one);
      const job = { kind: "check", catalog, checks } as const;
      attempt(() => readChecked(job, inputs, report, content), report);
      return diagnosticsOf([{ diagnostics }]);
    },
  };
}

function readProject(files: FileSystem, top: string) {
  const { config, sets } = configuredSets(files, top);
  const present = (set: CatalogSet) => set.catalogs.filter(({ exists }) => exists);
  const targets = new Map<string, Target>();
  for (const set of sets) {
    for (const catalog of present(set)) {
      const real = finalPath(files, catalog.path);
      // A language may be a link to another, which then says what the file is.
      if (real === catalog.path || !targets.has(real)) {
        targets.set(real, { catalog, isTemplate: false, set });
      }
    }
  }
  const shown = sets.map((set): ProjectSet => ({
    pattern: set.config.catalogs,
    domain: set.domain,
    template: hasTemplateFile(files, set) ? set.template : undefined,
    sourceLanguage: set.config.sourceLanguage,
    catalogs: present(set).map(catalogFile),
  }));
  return { config, sets: shown, targets };
}
