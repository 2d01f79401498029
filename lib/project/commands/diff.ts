import { asBytes, asStrings } from "../../catalog/arguments.ts";
import { attempt, type Diagnostic, type Report } from "../../catalog/diagnostic.ts";
import { sameBytes } from "../../charset/same_bytes.ts";
import { isEmptyDiff } from "../../diff/catalog_diff.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { finalPath } from "../../files/final_path.ts";
import { isWithin } from "../../files/paths.ts";
import {
  type ChangedCatalog,
  compareVersions,
  faultOf,
  type TextsByTime,
  type Version,
} from "../diff/compare_versions.ts";
import { deletedTarget } from "../diff/deleted_target.ts";
import { pairRenames } from "../diff/renames.ts";
import { keyTextsByTime } from "../diff/key_texts.ts";
import type { ProjectOptions } from "../resolve/project.ts";
import { fromWorkingFolder } from "../sets/catalog_set.ts";
import { readCatalogFile } from "../sets/read_catalog.ts";
import { checkedOptions } from "./checked_options.ts";
import type { ProjectResult } from "./results.ts";
import type { Target } from "../sets/target.ts";
import { findTargets } from "./targets.ts";

/** A project as it was, such as in a commit. Paths start from the working folder. */
export interface EarlierFiles {
  /** The PO and POT files that it had. This is how deleted and renamed ones are found. */
  paths: string[];
  /** The content of each file, or undefined for one that did not exist. It is called once. */
  read(paths: string[]): (Uint8Array | undefined)[] | Promise<(Uint8Array | undefined)[]>;
}

/** The options of {@link diffProject}. */
export interface DiffProjectOptions extends ProjectOptions {
  /** Compares only these files and folders, whose paths start from the working folder. */
  paths?: string[] | undefined;
}

/** What {@link diffProject} gives. */
export interface DiffProjectResult extends ProjectResult {
  /** The templates and catalogs that differ. */
  catalogs: ChangedCatalog[];
}

/**
 * Compares a project's templates and catalogs with their earlier versions, as `msgkit diff` does.
 *
 * @throws {CatalogError} If no catalogs are found.
 *
 * @example
 * ```ts
 * import fs from "node:fs";
 * import { diffProject, nodeFileSystem } from "@msgkit/gettext/project";
 * import { assertEquals } from "@std/assert";
 *
 * const nothing = { paths: [], read: (paths: string[]) => paths.map(() => undefined) };
 * const paths = ["testdata/sample/de.po"];
 * const { catalogs } = await diffProject(nodeFileSystem(fs), nothing, { paths });
 * assertEquals([catalogs[0].language, catalogs[0].state], ["de", "added"]);
 * ```
 */
export async function diffProject(
  files: FileSystem,
  earlier: EarlierFiles,
  options: DiffProjectOptions = {},
): Promise<DiffProjectResult> {
  const settings = checkedOptions(files, options);
  if (typeof earlier?.read !== "function" || !Array.isArray(earlier.paths)) {
    throw new TypeError("the second argument must be the earlier files, as { paths, read }");
  }
  return await runDiff(files, earlier, settings);
}

/** Of files without an earlier version, those that are not new either: a diagnostic names each. */
export type ExplainAbsent = (paths: string[]) => Promise<Diagnostic[]>;

export async function runDiff(
  files: FileSystem,
  earlier: EarlierFiles,
  options: DiffProjectOptions,
  explainAbsent?: ExplainAbsent,
): Promise<DiffProjectResult> {
  const { targets, warnings } = await findTargets(files, options);
  const gone = deletedTargets(files, earlier.paths, targets, options);
  const gonePaths = new Set(gone.map((target) => finalPath(files, pathOf(target))));
  const present = targets.filter((target) => !gonePaths.has(finalPath(files, pathOf(target))));
  const sources = present.flatMap(({ catalog }) => catalog.source ?? []);
  const paths = new Set([...present, ...gone].map(pathOf).concat(sources));
  const versions = await readVersions(earlier, [...paths]);
  const texts = keyTextsByTime(files, versions);
  const absent = present.map(pathOf).filter((path) => !versions.has(path));
  const explained = await explainAbsent?.(absent) ?? [];
  const skipped = new Set(explained.map(({ file }) => file));
  const diagnostics = warnings.concat(explained), report: Report = (one) => diagnostics.push(one);

  const current = (file: string): Version => ({ file, bytes: readCatalogFile(files, file) });
  const renames = pairRenames(
    gone.flatMap((target) => versions.get(pathOf(target)) ?? []),
    absent.flatMap((path) =>
      gone.length > 0 && !skipped.has(path) && attempt(() => current(path)) || []
    ),
  );
  const comparePresent = (target: Target): ChangedCatalog | undefined => {
    const later = current(pathOf(target)), origin = renames.get(later.file);
    const old = origin ?? versions.get(later.file);
    const isSame = !origin && old && sameBytes(old.bytes, later.bytes);
    if (isSame && !texts.mayDiffer(target.catalog.source)) return undefined;
    // The faults of a file that did not change are no reason to fail.
    const found = isSame
      ? attempt(() => compareVersions(old, later, target, texts))
      : compareLeniently(old, later, target, texts, report);
    if (!found) return undefined;
    if (origin) return { ...found, state: "renamed", earlierFile: origin.file };
    return old && isEmptyDiff(found) && found.findings.length === 0 ? undefined : found;
  };
  const moved = new Set(renames.values());
  const catalogs = [
    ...present.filter((target) => !skipped.has(pathOf(target)))
      .flatMap((target) => attempt(() => comparePresent(target), report) ?? []),
    ...gone.flatMap((target) => {
      const old = versions.get(pathOf(target));
      return old && !moved.has(old) ? compareLeniently(old, undefined, target, texts, report) : [];
    }),
  ];
  return { catalogs, diagnostics };
}

function pathOf({ catalog }: Target): string {
  return catalog.path;
}

async function readVersions(earlier: EarlierFiles, paths: string[]): Promise<Map<string, Version>> {
  const contents = await earlier.read(paths);
  if (!Array.isArray(contents) || contents.length !== paths.length) {
    throw new TypeError("read must give a list with one item for each path");
  }
  return new Map(
    paths.flatMap((file, at) =>
      contents[at] ? [[file, { file, bytes: asBytes(contents[at]) }]] : []
    ),
  );
}

/** The earlier files that are gone from what was named, or else from the project's folder. */
function deletedTargets(
  files: FileSystem,
  earlierPaths: string[],
  targets: Target[],
  { paths, folder, domain }: DiffProjectOptions,
): Target[] {
  const sets = [...new Set(targets.flatMap(({ set }) => set ?? []))];
  const tops = folder === undefined ? sets.map((set) => fromWorkingFolder(set, ".")) : [folder];
  const scopes = [...new Set(paths === undefined ? tops : asStrings(paths, "paths"))]
    .map((path) => finalPath(files, path));
  return asStrings(earlierPaths, "the earlier paths")
    .filter((path) => !files.status(path))
    .filter((path) => scopes.some((scope) => isWithin(scope, finalPath(files, path))))
    .map((path) => deletedTarget(path, sets))
    .filter(({ catalog }) => domain === undefined || catalog.domain === domain);
}

/** Nobody can mend an earlier version, so a broken one counts as empty. */
function compareLeniently(
  earlier: Version | undefined,
  later: Version | undefined,
  target: Target,
  texts: TextsByTime,
  report: Report,
): ChangedCatalog {
  try {
    return compareVersions(earlier, later, target, texts);
  } catch (error) {
    const fault = earlier && faultOf(earlier);
    if (!fault) throw error;
    const found = compareVersions({ ...earlier, bytes: new Uint8Array() }, later, target, texts);
    const place = fault.line === undefined ? "" : ` at line ${fault.line}`;
    report({
      severity: "warning",
      code: "no-earlier-version",
      message:
        `the earlier version counts as empty, as it cannot be read${place}: ${fault.message}`,
      file: earlier.file,
    });
    return found;
  }
}
