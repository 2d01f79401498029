import type { Catalog } from "../../catalog/catalog.ts";
import type { Diagnostic } from "../../catalog/diagnostic.ts";
import { joinPath } from "../../files/paths.ts";
import type { GuessMethod } from "../../merge/guess_methods.ts";
import { encodePo } from "../../syntax/po/write/stringify.ts";
import { type LineOptions, lineOptions } from "../config/config.ts";
import type { Job } from "../jobs/job.ts";
import { diagnosticsOf, type Runner, writeResults } from "../jobs/run_jobs.ts";
import { type CatalogSet, fromWorkingFolder, sourceCatalogOf } from "../sets/catalog_set.ts";
import type { CatalogFile } from "./results.ts";

/** What an update did to one catalog. The counts are 0 unless it was written. */
export interface UpdatedCatalog extends CatalogFile {
  /** A catalog that failed is as it was. */
  outcome: "written" | "unchanged" | "failed";
  /** How many messages are new. */
  added: number;
  /** How many of those got a guess. */
  guessed: number;
  /** How many translations became obsolete. */
  obsolete: number;
}

/** How a changed message gets a similar one's translation. */
export interface GuessOptions {
  /** Whether it does. The default is true. */
  fuzzy?: boolean | undefined;
  /** `"gnu"` picks as `msgmerge` does; `"words"` compares words and repairs the guess. The default is that of msgkit.json, or else `"gnu"`. */
  guess?: GuessMethod | undefined;
  /** How alike two messages must be for that, from 0 to 1. The default is 0.6. */
  fuzzyThreshold?: number | undefined;
  /** Leaves such a guess as a comment, and the entry untranslated. */
  fuzzyAsComments?: boolean | undefined;
}

export type UpdateTask = Omit<Job & { kind: "update" }, "kind" | "checkOnly">;

/** The work on a set's catalogs. Their template is its file, unless `extracted` is given. */
export function updateTasks(
  set: CatalogSet,
  options: LineOptions & GuessOptions,
  extracted?: Catalog,
): UpdateTask[] {
  const { config, domain } = set, source = extracted ? undefined : sourceCatalogOf(set);
  const { fuzzy = true, fuzzyThreshold, fuzzyAsComments: guessesAsComments = false } = options;
  const settings = {
    fuzzy,
    guess: options.guess ?? config.guess,
    fuzzyThreshold,
    guessesAsComments,
    layout: lineOptions(options, config),
  };
  const template = {
    file: source?.path ?? set.template ??
      fromWorkingFolder(set, joinPath(set.folder, domain + ".pot")),
    bytes: extracted && encodePo(extracted),
    isCatalog: source !== undefined,
  };
  return set.catalogs.filter(({ path }) => path !== template.file).map((catalog) => ({
    catalog,
    template,
    // In the source language, another message's text is never a help.
    settings: catalog.isSource ? { ...settings, fuzzy: false } : settings,
  }));
}

export async function runUpdates(
  runner: Runner,
  tasks: UpdateTask[],
  checkOnly: boolean,
  diagnostics: Diagnostic[],
): Promise<UpdatedCatalog[]> {
  const results = await runner.runJobs(
    tasks.map((task) => ({ kind: "update", checkOnly, ...task })),
  );
  const outcomes = await writeResults(
    runner.files,
    results,
    tasks.map(({ catalog }) => catalog.path),
    true,
  );
  for (const diagnostic of diagnosticsOf(results)) diagnostics.push(diagnostic);
  return tasks.map(({ catalog: { language, domain, path: file } }, index): UpdatedCatalog => {
    const outcome = outcomes[index];
    const { added = 0, guessed = 0, obsolete = 0 } =
      outcome === "written" && results[index].changes || {};
    return { language, domain, file, outcome, added, guessed, obsolete };
  });
}
