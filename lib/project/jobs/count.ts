import { attempt, type Diagnostic, type Report } from "../../catalog/diagnostic.ts";
import { hasTranslation, isFuzzy, type Message } from "../../catalog/message.ts";
import { emptyFileWarning, isBlankFile } from "../../check/blank_file.ts";
import { atLevels } from "../../check/levels.ts";
import { emptyFormFinder } from "../../check/plural_language.ts";
import { readPo } from "../../syntax/po/read/parse.ts";
import type { ProjectCatalog } from "../sets/catalog_set.ts";
import { readCatalogFile } from "../sets/read_catalog.ts";
import type { JobInputs } from "./inputs.ts";
import type { Counts, Job, JobOutput } from "./job.ts";
import { liveByKey, type Wanted, wantedIn } from "./wanted.ts";

export interface CountedCatalog extends ProjectCatalog {
  /** Keys are costly to pass between threads, and only a base and its heirs need them. */
  needsKeys?: boolean;
}

type State = keyof NonNullable<Counts["keys"]>;

export function count({ catalog }: Job, inputs: JobInputs, report: Report): JobOutput {
  return { counts: countsOf(catalog, inputs, atLevels(report, catalog.levels)) };
}

export function countsOf(catalog: CountedCatalog, inputs: JobInputs, report: Report): Counts {
  const { path: file, exists, isSource, needsKeys } = catalog;
  const bytes = exists ? readCatalogFile(inputs.files, file) : new Uint8Array();
  if (exists && isBlankFile(bytes)) {
    report(
      emptyFileWarning(file, isSource ? "it has no messages" : "nothing counts as translated"),
    );
  }
  const { messages } = readPo(bytes, { file, sharesLists: true, onWarning: report });
  const own = liveByKey(messages), emptyForm = emptyFormFinder(messages, catalog.language);
  const stateOf = (message: Message | undefined): State =>
    isSource
      ? "translated"
      : !message || !hasTranslation(message)
      ? "missing"
      : isFuzzy(message)
      ? "fuzzy"
      : emptyForm(message) < 0
      ? "translated"
      : "missing";
  const wanted = wantedByTemplate(catalog, inputs, report) ??
    wantedIn(messages, own, catalog.source, inputs);
  const keys: Record<State, string[]> = { translated: [], fuzzy: [], missing: [] };
  const wordsByKey = needsKeys ? new Map<string, number>() : undefined;
  let words = 0;
  wanted.keys.forEach((key, index) => {
    const state = stateOf(own.get(key));
    keys[state].push(key);
    if (state === "translated") return;
    words += wanted.wordsAt(index);
    wordsByKey?.set(key, wanted.wordsAt(index));
  });
  return {
    translated: keys.translated.length,
    fuzzy: keys.fuzzy.length,
    missing: keys.missing.length,
    words,
    isEmpty: wanted.keys.length === 0,
    keys: needsKeys ? keys : undefined,
    wordsByKey,
  };
}

/** Undefined where there is no template to count against. */
function wantedByTemplate(
  { template: file, path, source }: ProjectCatalog,
  inputs: JobInputs,
  report: Report,
): Wanted | undefined {
  if (file === undefined || file === path || !inputs.files.status(file)) return undefined;
  const { wanted, problems } = inputs.once(`keys of ${file} ${source}`, () => {
    const problems: Diagnostic[] = [];
    const read = () => readPo(readCatalogFile(inputs.files, file), { file, allowDuplicates: true });
    const wanted = attempt(() => {
      const { messages } = read();
      return wantedIn(messages, liveByKey(messages), source, inputs);
    }, (one) => problems.push(one));
    if (wanted?.keys.length === 0) problems.push(emptyTemplateWarning(file));
    return { wanted, problems };
  });
  problems.forEach(report);
  return wanted?.keys.length ? wanted : undefined;
}

function emptyTemplateWarning(file: string): Diagnostic {
  const message = "the template has no messages, so each catalog is counted by its own";
  return { severity: "warning", code: "empty-catalog", message, file };
}
