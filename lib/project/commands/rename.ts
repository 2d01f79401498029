import { asString, refuse } from "../../catalog/arguments.ts";
import {
  attempt,
  CatalogError,
  type Diagnostic,
  isError,
  quote,
  type Report,
} from "../../catalog/diagnostic.ts";
import { hasText, isFuzzy, type Message } from "../../catalog/message.ts";
import { withLevels } from "../../check/levels.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { isUsualSourceLanguage } from "../../locale/names.ts";
import { usageError } from "../../options/arguments.ts";
import { PoDocument } from "../../syntax/po/edit/document.ts";
import { BATCH_FILES } from "../plan/carry_out.ts";
import { Gate, type PlannedFile, staleError } from "../plan/gate.ts";
import { filesToSearch, placesWith } from "../rename/old_places.ts";
import { planFile } from "../rename/plan_file.ts";
import { hasKey, type Renaming } from "../rename/renaming.ts";
import { Survey } from "../rename/survey.ts";
import type { ProjectOptions } from "../resolve/project.ts";
import { readCatalogFile } from "../sets/read_catalog.ts";
import { byRealFile, type Target } from "../sets/target.ts";
import { checkedOptions } from "./checked_options.ts";
import { type DryRunOptions, modeOf, type ProjectResult } from "./results.ts";
import { findTargets } from "./targets.ts";

/** The options of {@link renameMessage}. */
export interface RenameMessageOptions extends ProjectOptions, DryRunOptions {
  /** Works on these files and folders, and not on the whole project. */
  paths?: string[] | undefined;
  /** After an update, takes a fuzzy entry without `#|` lines to have been finished before. */
  assumeFinished?: boolean | undefined;
}

/** What {@link renameMessage} gives. */
export interface RenameMessageResult extends ProjectResult {
  /** The templates and catalogs that changed, each with the state of the message's translation. */
  renamed: { file: string; state: "finished" | "fuzzy" | "untranslated" | "obsolete" }[];
  /** The places in the source code that still have the old text. */
  leftInSources: { file: string; line: number }[];
}

type Plan = PlannedFile & { entry: Message };

/**
 * Changes a message's msgid, context or plural in the template and every catalog, and keeps its
 * translations, as `msgkit rename` does. A `msgctxt` of `null` means no context. Without one, the
 * old message's is looked up, and the new message keeps it.
 *
 * @throws {CatalogError} If the rename is refused for any file. Nothing is written then.
 *
 * @example
 * ```ts
 * import fs from "node:fs";
 * import { nodeFileSystem, renameMessage } from "@msgkit/gettext/project";
 * import { assertEquals } from "@std/assert";
 *
 * fs.mkdirSync("dist/rename", { recursive: true });
 * fs.writeFileSync("dist/rename/de.po", 'msgid "Svae"\nmsgstr "Speichern"\n');
 * const files = nodeFileSystem(fs), options = { paths: ["dist/rename/de.po"] };
 * const { renamed } = await renameMessage(files, { msgid: "Svae" }, { msgid: "Save" }, options);
 * assertEquals(renamed[0].state, "finished");
 * ```
 */
export async function renameMessage(
  files: FileSystem,
  from: { msgid: string; msgctxt?: string | null | undefined },
  to: { msgid: string; msgctxt?: string | null | undefined; msgidPlural?: string | undefined },
  options: RenameMessageOptions = {},
): Promise<RenameMessageResult> {
  options = checkedOptions(files, options);
  requireTexts(from, "old", ["msgid", "msgctxt"]);
  requireTexts(to, "new", ["msgid", "msgctxt", "msgidPlural"]);
  const { targets: all, warnings: diagnostics } = await findTargets(files, options);
  const targets = byRealFile(files, all).map(([first]) => first);
  const report: Report = (found) => diagnostics.push(found);
  const stopAtErrors = () => {
    if (diagnostics.some(isError)) throw new CatalogError(diagnostics.filter(isError));
  };

  const newContextFor = (old: string | undefined) =>
    to.msgctxt === undefined ? old : to.msgctxt ?? undefined;
  const survey = new Survey(from.msgid, to.msgid), { assumeFinished = false } = options;
  const concerned = targets.flatMap((target) =>
    attempt(() => {
      const file = target.catalog.path, read = readCatalogFile(files, file);
      const { messages } = new PoDocument(read, { file }).catalog;
      return survey.add(messages, newContextFor) ? { target, read } : [];
    }, report) ?? []
  );
  stopAtErrors();
  const oldKey = survey.oldKey(from.msgctxt, assumeFinished);
  const msgidPlural = to.msgidPlural ?? undefined;
  const newKey = { msgctxt: newContextFor(oldKey.msgctxt), msgid: to.msgid, msgidPlural };
  if (hasKey(oldKey, newKey) && msgidPlural === undefined) {
    throw usageError("the new message is the same as the old one");
  }
  const renaming = { from: oldKey, to: newKey, assumeFinished };
  const plans = concerned.flatMap(({ target, read }) =>
    attempt(() => planTarget(target, read, renaming, report), report) ?? []
  );
  // The gate may refuse a file too, which must be known before the first is written.
  const sets = [...new Set(targets.flatMap(({ set }) => set ?? []))];
  const trial = new Gate(files, "dry-run", sets);
  for (const plan of plans) await trial.pass(plan, report);
  stopAtErrors();

  const leftInSources = findOldText(files, concerned.map(({ target }) => target), survey, renaming);
  const gate = new Gate(files, modeOf(options), sets);
  const written: boolean[] = [];
  for (let start = 0; start < plans.length; start += BATCH_FILES) {
    const batch = plans.slice(start, start + BATCH_FILES);
    written.push(...await Promise.all(batch.map((plan) => write(gate, plan, diagnostics))));
  }
  const renamed = plans.filter((_, index) => written[index])
    .map(({ path, entry }) => ({ file: path, state: stateOf(entry) }));
  return { diagnostics, renamed, leftInSources };
}

function requireTexts(message: { msgid: string }, age: string, fields: string[]): void {
  if (!message || typeof message !== "object") {
    refuse(`the ${age} message`, "an object with a msgid", message);
  }
  if (asString(message.msgid, `the ${age} msgid`) === "") {
    throw usageError(`the ${age} msgid is empty, as only a header's may be`);
  }
  for (const [name, value] of Object.entries(message)) {
    if (!fields.includes(name)) {
      throw new TypeError(`the ${age} message has no field ${quote(name)}`);
    }
    const text = asString(value ?? "", `the ${age} ${name}`);
    if (text.includes("\0") || text.includes("\x04")) {
      throw usageError(`${quote(text)} has a control character that MO files use as a separator`);
    }
    if (name === "msgidPlural" && value === "") throw usageError("the new plural is empty");
  }
}

function planTarget(
  { catalog, isTemplate, set }: Target,
  read: Uint8Array,
  renaming: Renaming,
  report: Report,
): Plan | undefined {
  const { path, language, isSource, levels } = catalog;
  const isSourceLanguage = isTemplate || isSource ||
    set?.config.sourceLanguage === undefined && isUsualSourceLanguage(language);
  const layout = { width: set?.config.width, wrap: set?.config.wrap };
  const warn: Report = (found) => withLevels([found], levels).forEach(report);
  const plan = planFile(read, { file: path, isSourceLanguage, layout }, renaming, warn);
  return plan && { ...plan, path, kind: isTemplate ? "template" : "catalog", set, read };
}

async function write(gate: Gate, plan: Plan, diagnostics: Diagnostic[]): Promise<boolean> {
  // The trial has given the warnings.
  const verdict = await gate.pass(plan, (found) => isError(found) && diagnostics.push(found));
  if (verdict === "stale") diagnostics.push(staleError(plan.path));
  return verdict === "written";
}

function findOldText(
  files: FileSystem,
  targets: Target[],
  survey: Survey,
  { from, to }: Renaming,
): RenameMessageResult["leftInSources"] {
  const entries = survey.entries.filter((one) => hasKey(one, from) || hasKey(one, to));
  const oldPlural = entries.map(({ msgidPlural }) => msgidPlural)
    .find((plural) => plural !== to.msgidPlural);
  const [oldText, newText] = hasKey(from, to)
    ? [oldPlural, to.msgidPlural!]
    : [from.msgid, to.msgid];
  if (oldText === undefined) return [];
  const paths = filesToSearch(
    files,
    entries.flatMap(({ references }) => references),
    targets.map(({ catalog }) => catalog.path),
    targets.flatMap(({ set }) => set?.top ?? []),
  );
  return placesWith(files, paths, oldText, newText);
}

function stateOf(entry: Message): RenameMessageResult["renamed"][number]["state"] {
  if (entry.obsolete) return "obsolete";
  return !hasText(entry) ? "untranslated" : isFuzzy(entry) ? "fuzzy" : "finished";
}
