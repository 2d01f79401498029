import { attempt, type Diagnostic, type Report } from "../../catalog/diagnostic.ts";
import {
  hasTranslation,
  isFuzzy,
  isLive,
  type Message,
  messageKey,
} from "../../catalog/message.ts";
import { charsetOf } from "../../charset/catalog_charset.ts";
import { reinterpret } from "../../charset/convert.ts";
import { OPAQUE } from "../../charset/registry.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import { emptyFileWarning, isBlankFile } from "../../check/blank_file.ts";
import { emptyFormFinder } from "../../check/plural_language.ts";
import { readPo } from "../../syntax/po/read/parse.ts";
import type { ProjectCatalog } from "../sets/catalog_set.ts";
import { readCatalogFile } from "../sets/read_catalog.ts";
import type { JobInputs } from "./inputs.ts";
import type { Counts } from "./job.ts";

export interface CountedCatalog extends ProjectCatalog {
  /** Keys are costly to pass between threads, and only a base and its heirs need them. */
  needsKeys?: boolean;
}

type State = keyof NonNullable<Counts["keys"]>;

export function count(catalog: CountedCatalog, inputs: JobInputs, report: Report): Counts {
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
  const wanted = templateKeys(catalog, inputs, report) ?? [...own.keys()];
  const keys: Record<State, string[]> = { translated: [], fuzzy: [], missing: [] };
  for (const key of wanted) keys[stateOf(own.get(key))].push(key);
  return {
    translated: keys.translated.length,
    fuzzy: keys.fuzzy.length,
    missing: keys.missing.length,
    isEmpty: wanted.length === 0,
    keys: needsKeys ? keys : undefined,
  };
}

/** Undefined where there is no template to count against. */
function templateKeys(
  { template: file, path }: ProjectCatalog,
  inputs: JobInputs,
  report: Report,
): string[] | undefined {
  if (file === undefined || file === path || !inputs.files.status(file)) return undefined;
  const { keys, problems } = inputs.once(`keys of ${file}`, () => {
    const problems: Diagnostic[] = [];
    const read = () => readPo(readCatalogFile(inputs.files, file), { file, allowDuplicates: true });
    const keys = attempt(() => [...liveByKey(read().messages).keys()], (one) => problems.push(one));
    if (keys?.length === 0) problems.push(emptyTemplateWarning(file));
    return { keys, problems };
  });
  problems.forEach(report);
  return keys?.length ? keys : undefined;
}

function emptyTemplateWarning(file: string): Diagnostic {
  const message = "the template has no messages, so each catalog is counted by its own";
  return { severity: "warning", code: "empty-catalog", message, file };
}

/** The keys are in Unicode, as a catalog and its template may differ in charset. */
function liveByKey(messages: Message[]): Map<string, Message> {
  const charset = charsetOf(messages), live = new Map<string, Message>();
  const inUnicode = (key: string) =>
    charset === OPAQUE ? reinterpret(key, OPAQUE, UTF_8) : charset.toUnicode?.(key) ?? key;
  for (const message of messages) {
    if (isLive(message)) live.set(inUnicode(messageKey(message)), message);
  }
  return live;
}
