import { asString } from "../../catalog/arguments.ts";
import {
  attempt,
  attemptAsync,
  catalogError,
  type Diagnostic,
  isError,
  quote,
  type Report,
} from "../../catalog/diagnostic.ts";
import { messageKey } from "../../catalog/message.ts";
import { counted } from "../../catalog/text.ts";
import { isBlankFile } from "../../check/blank_file.ts";
import { withLevels } from "../../check/levels.ts";
import {
  EXPORT_FORMATS,
  type ExportFormat,
  exportFormatOf,
  loadWriter,
  readReturned,
} from "../../exchange/formats.ts";
import { readId } from "../../exchange/ids.ts";
import type { SentCatalog } from "../../exchange/parcel.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { listChoices, usageError } from "../../options/arguments.ts";
import { noSuchLanguageError, placesIn } from "../exchange/languages.ts";
import { type OpenCatalog, openCatalog, placesOf } from "../exchange/open_catalog.ts";
import { inBatches, packCatalog } from "../exchange/pack.ts";
import { Gate, type PlannedFile } from "../plan/gate.ts";
import type { ProjectOptions } from "../resolve/project.ts";
import { resolveProject } from "../resolve/resolve_project.ts";
import { readCatalogFile, readKnownCatalog } from "../sets/read_catalog.ts";
import { checkedOptions } from "./checked_options.ts";
import type { ProjectResult } from "./results.ts";

/** The options of {@link exportMessages}. */
export interface ExportMessagesOptions extends ProjectOptions {
  /** By default the ending of `output` tells. */
  format?: ExportFormat | undefined;
  /** The file to write. Batches get `-1`, `-2` and so on before its ending. Without it, none is written. */
  output?: string | undefined;
  /** Takes finished messages too, as for a review. */
  all?: boolean | undefined;
  /** The most messages in one file. */
  batchSize?: number | undefined;
}

/** What {@link exportMessages} gives. */
export interface ExportMessagesResult extends ProjectResult {
  /** One for each file, and none after an error. With nothing to translate, there is one empty batch. */
  batches: { file?: string | undefined; bytes: Uint8Array; messageCount: number }[];
}

/**
 * Packs a language's missing and fuzzy messages for a translator, as `msgkit export` does.
 *
 * @throws {CatalogError} If the project lacks the language, or `output` would replace other work.
 *
 * @example
 * ```ts
 * import fs from "node:fs";
 * import { exportMessages, nodeFileSystem } from "@msgkit/gettext/project";
 * import { assertEquals } from "@std/assert";
 *
 * const options = { folder: "testdata/sample", format: "json", all: true } as const;
 * const { batches: [{ bytes }] } = await exportMessages(nodeFileSystem(fs), "de", options);
 * assertEquals(JSON.parse(new TextDecoder().decode(bytes)).language, "de");
 * ```
 */
export async function exportMessages(
  files: FileSystem,
  language: string,
  options: ExportMessagesOptions = {},
): Promise<ExportMessagesResult> {
  const checked = checkedOptions(files, options, { format: EXPORT_FORMATS });
  const { output, all = false, batchSize = Infinity } = checked, format = formatOf(checked);
  if (batchSize < 1 || batchSize !== Math.floor(batchSize)) {
    throw usageError("the size of a batch must be a whole number from 1");
  }
  const { sets, warnings: diagnostics } = await resolveProject(files, checked);
  const report: Report = (found) => diagnostics.push(found), places = placesOf(sets);
  const own = placesIn(asString(language, "the language"), places);
  if (own.length === 0) {
    throw noSuchLanguageError(`the project has no catalog for ${quote(language)}`, places);
  }
  const catalogs = own.flatMap((place) =>
    attempt(() => {
      const open = openCatalog(files, place);
      lagWarnings(files, open).forEach(report);
      return packCatalog(open, all);
    }, report) ?? []
  );
  if (diagnostics.some(isError)) return { diagnostics, batches: [] };

  const write = await loadWriter(format), parts = inBatches(catalogs, batchSize);
  const sourceLanguage = own[0].set.config.sourceLanguage ?? "en";
  const batches = parts.map((catalogs, index) => ({
    file: batchSize === Infinity ? output : output && numbered(output, index + 1, parts.length),
    bytes: write({ language: own[0].catalog.language, sourceLanguage, catalogs }),
    messageCount: countOf(catalogs),
  }));
  const plans: PlannedFile[] = [];
  for (const { file: path, bytes } of batches) {
    if (path !== undefined) {
      plans.push({ path, kind: "export", read: await readReplaceable(files, path), bytes });
    }
  }
  const gate = new Gate(files, "write", sets);
  gate.requireNoneOwn(plans.map(({ path }) => path));
  for (const plan of plans) await gate.passOrRefuse(plan, report);
  return { diagnostics, batches };
}

function formatOf({ format, output = "" }: ExportMessagesOptions): ExportFormat {
  const named = exportFormatOf(output), chosen = format ?? named;
  if (chosen === undefined) {
    throw usageError(
      "nothing tells the format",
      `give --format, which is ${listChoices(EXPORT_FORMATS)}`,
    );
  }
  if (named === undefined || named === chosen) return chosen;
  throw usageError(`the format is ${chosen}, but ${quote(output)} is named as ${named}`);
}

function countOf(catalogs: SentCatalog[]): number {
  return catalogs.reduce((sum, { messages }) => sum + messages.length, 0);
}

/** With leading zeros, so that the files sort. */
function numbered(path: string, number: number, count: number): string {
  const digits = String(number).padStart(String(count).length, "0");
  return path.replace(/(\.[^./\\]+)?$/, `-${digits}$1`);
}

/** An export replaces only an earlier one, so that a slip of the hand costs no catalog or source. */
async function readReplaceable(files: FileSystem, file: string): Promise<Uint8Array | undefined> {
  if (files.status(file)?.kind !== "file") return undefined;
  const bytes = files.readFile(file);
  const forms = isBlankFile(bytes) ? [] : await attemptAsync(() => readReturned(bytes, file));
  if (forms?.every(({ id }) => readId(id))) return bytes;
  throw catalogError("foreign-output", "this would replace a file that is no export", {
    file,
    hint: "choose another name, or delete the file",
  });
}

/** A message that only the template has cannot come back into the catalog. */
function lagWarnings(files: FileSystem, { catalog, entries }: OpenCatalog): Diagnostic[] {
  const { template, path: file, levels } = catalog;
  if (template === undefined || template === file || !files.status(template)) return [];
  const wanted = attempt(() => readKnownCatalog(readCatalogFile(files, template), template, true));
  const keys = new Set(entries.map(({ message }) => messageKey(message)).concat(""));
  const count = wanted?.messages.filter((one) => !keys.has(messageKey(one))).length ?? 0;
  return count === 0 ? [] : withLevels<Diagnostic>([{
    severity: "warning",
    code: "catalog-behind",
    message: `the catalog lacks ${
      counted(count, "message")
    } of its template, which the export lacks too`,
    hint: "run msgkit update first",
    file,
  }], levels);
}
