import type { Catalog } from "../../catalog/catalog.ts";
import { type Diagnostic, escapeControls } from "../../catalog/diagnostic.ts";
import { counted, someOf } from "../../catalog/text.ts";
import type { MessageChange } from "../../changes/describe.ts";
import { withLevels } from "../../check/levels.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { joinPath } from "../../files/paths.ts";
import type { GuessMethod } from "../../merge/guess_methods.ts";
import { encodePo } from "../../syntax/po/write/stringify.ts";
import { type LineOptions, lineOptions, type UpdateConfig } from "../config/config.ts";
import { diagnosticsOf, type Runner } from "../jobs/run_jobs.ts";
import { carryOut, type Step } from "../plan/carry_out.ts";
import type { Gate } from "../plan/gate.ts";
import {
  catalogAsTemplate,
  type CatalogSet,
  fromWorkingFolder,
  type ProjectCatalog,
  sourceCatalogOf,
} from "../sets/catalog_set.ts";
import { styleOfMost } from "../sets/line_style.ts";
import type { Keeping } from "../update/keep_lines.ts";
import type { FuzzyCause } from "../update/tally.ts";
import type { UpdateSettings } from "../update/update_catalog.ts";
import { type CatalogFile, catalogFile, type CheckOnlyOptions, modeOf } from "./results.ts";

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
  /** How many finished translations became fuzzy, for each cause. Absent if none did. */
  madeFuzzy?: Partial<Record<FuzzyCause, number>>;
  /** In a dry run, what would become of each message that changes. */
  changes?: MessageChange[];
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

export type UpdateOptions = LineOptions & GuessOptions & CheckOnlyOptions;

/** The work on some of a set's catalogs. Their template is its file, unless `extracted` is given. */
export function updateSteps(
  files: FileSystem,
  set: CatalogSet,
  options: UpdateOptions,
  extracted?: { template: Catalog; layout: LineOptions },
  catalogs: ProjectCatalog[] = set.catalogs,
): Step[] {
  const { config, domain } = set;
  const source = extracted ? undefined : sourceCatalogOf(set) ?? catalogAsTemplate(files, set);
  const keeping = keepingOf(config, options),
    layout = lineOptions(options, extracted?.layout ?? config);
  const startsOne = keeping.style === "keep" && catalogs.some(({ exists }) => !exists);
  const settings: UpdateSettings = {
    ...keeping,
    fuzzy: options.fuzzy ?? true,
    guess: options.guess ?? config.guess,
    fuzzyThreshold: options.fuzzyThreshold,
    guessesAsComments: options.fuzzyAsComments ?? config.fuzzyAsComments ??
      config.extractor === "Lingui",
    layout,
    newLayout: startsOne ? lineOptions(commonStyle(files, set), layout) : undefined,
  };
  const template = {
    file: source?.path ?? set.template ??
      fromWorkingFolder(set, joinPath(set.folder, domain + ".pot")),
    bytes: extracted && encodePo(extracted.template),
    isCatalog: source !== undefined,
  };
  return catalogs.filter((catalog) => catalog !== source).map((catalog): Step => ({
    job: {
      kind: "update",
      mode: modeOf(options),
      catalog,
      template,
      // In the source language, another message's text is never a help.
      settings: catalog.isSource ? { ...settings, fuzzy: false } : settings,
    },
    target: { path: catalog.path, kind: "catalog", set },
  }));
}

/** An option that says how lines are written overrules each catalog's own style. */
export function keepingOf(
  { order, lineNumbers, style }: UpdateConfig,
  options: UpdateOptions,
): Keeping {
  const namesLayout = Object.values(lineOptions(options)).some((value) => value !== undefined);
  return {
    order,
    lineNumbers: options.refresh || options.references !== undefined ? "refresh" : lineNumbers,
    style: namesLayout ? "template" : style,
  };
}

function commonStyle(files: FileSystem, { catalogs }: CatalogSet): LineOptions {
  return styleOfMost(files, catalogs.filter(({ exists }) => exists).map(({ path }) => path));
}

export async function runUpdates(
  runner: Runner,
  gate: Gate,
  steps: Step[],
  diagnostics: Diagnostic[],
): Promise<UpdatedCatalog[]> {
  const results = await carryOut(runner, gate, steps);
  const catalogs = results.map(({ outcome, tally, changes }, index): UpdatedCatalog => {
    const none = {
      ...catalogFile(steps[index].job.catalog),
      outcome,
      added: 0,
      guessed: 0,
      obsolete: 0,
    };
    return outcome === "written" ? { ...none, ...tally, ...changes && { changes } } : none;
  });
  for (const diagnostic of diagnosticsOf(results)) diagnostics.push(diagnostic);
  diagnostics.push(...withLevels(madeFuzzyWarnings(catalogs), steps[0]?.job.catalog.levels));
  return catalogs;
}

const CAUSES: Record<FuzzyCause, string> = {
  reworded: "the source text was reworded",
  plural: "the source has another plural",
  format: "the source has a new format flag or range, which the translation may not fit",
};

const FILES_SHOWN = 3;

/** One for each cause, as every language has the same. */
function madeFuzzyWarnings(catalogs: UpdatedCatalog[]): Diagnostic[] {
  return (Object.keys(CAUSES) as FuzzyCause[]).flatMap((cause): Diagnostic[] => {
    const counts = catalogs.flatMap(({ file, madeFuzzy: { [cause]: count } = {} }) =>
      count ? { file, count } : []
    );
    if (counts.length === 0) return [];
    const total = counted(
      counts.reduce((sum, { count }) => sum + count, 0),
      "finished translation",
    );
    const each = someOf(
      counts.map(({ file, count }) => `${count} in ${escapeControls(file)}`),
      FILES_SHOWN,
    );
    return [{
      severity: "warning",
      code: "made-fuzzy",
      message: `${total} became fuzzy, as ${CAUSES[cause]}` +
        (counts.length > 1 ? ` (${each})` : ""),
      hint: "a fuzzy translation is not shown until it is reviewed",
      file: counts.length > 1 ? undefined : counts[0].file,
    }];
  });
}
