import type { Report } from "../../catalog/diagnostic.ts";
import {
  hasTranslation,
  isFuzzy,
  isLive,
  type Message,
  messageKey,
} from "../../catalog/message.ts";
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
  const { path: file, exists, template, isSource, needsKeys } = catalog;
  const { files } = inputs, bytes = exists ? readCatalogFile(files, file) : new Uint8Array();
  if (exists && isBlankFile(bytes)) {
    report(
      emptyFileWarning(file, isSource ? "it has no messages" : "nothing counts as translated"),
    );
  }
  const { messages } = readPo(bytes, { file, onWarning: report });
  const live = messages.filter(isLive);
  if (live.length === 0) {
    // A catalog without messages lacks all of the template's.
    const hasTemplate = template !== undefined && files.status(template);
    const wanted = hasTemplate ? inputs.template({ file: template }).messages.filter(isLive) : [];
    return allIn(isSource ? "translated" : "missing", wanted, needsKeys);
  }
  if (isSource) return allIn("translated", live, needsKeys);
  const counts = { translated: 0, fuzzy: 0, missing: 0 },
    emptyForm = emptyFormFinder(messages, catalog.language);
  const stateOf = (message: Message): State =>
    !hasTranslation(message)
      ? "missing"
      : isFuzzy(message)
      ? "fuzzy"
      : emptyForm(message) < 0
      ? "translated"
      : "missing";
  for (const message of live) counts[stateOf(message)]++;
  return { ...counts, isEmpty: false, keys: needsKeys ? keysByState(live, stateOf) : undefined };
}

function allIn(state: State, messages: Message[], needsKeys = false): Counts {
  const keys = needsKeys ? keysByState(messages, () => state) : undefined;
  const { length } = messages;
  return { translated: 0, fuzzy: 0, missing: 0, [state]: length, isEmpty: length === 0, keys };
}

function keysByState(messages: Message[], judge: (message: Message) => State): Counts["keys"] {
  const keys: Record<State, string[]> = { translated: [], fuzzy: [], missing: [] };
  for (const message of messages) keys[judge(message)].push(messageKey(message));
  return keys;
}
