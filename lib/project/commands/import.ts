import { asStrings } from "../../catalog/arguments.ts";
import {
  attempt,
  attemptAsync,
  catalogError,
  type Diagnostic,
  quote,
  type Report,
} from "../../catalog/diagnostic.ts";
import { groupBy } from "../../catalog/group_by.ts";
import { readReturned, SIZE_LIMIT } from "../../exchange/formats.ts";
import { readId } from "../../exchange/ids.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { isKnownLanguage } from "../../locale/names.ts";
import { usageError } from "../../options/arguments.ts";
import { type ChangedCatalog, compareVersions } from "../diff/compare_versions.ts";
import { keyTextsByTime } from "../diff/key_texts.ts";
import { placesFor } from "../exchange/address.ts";
import { type Arrival, isNews, type Offer, type Refusal } from "../exchange/decide.ts";
import { matcher } from "../exchange/match.ts";
import { type OpenCatalog, openCatalog, type Place, placesOf } from "../exchange/open_catalog.ts";
import { planImport } from "../exchange/plan_import.ts";
import { Gate } from "../plan/gate.ts";
import type { ProjectOptions } from "../resolve/project.ts";
import { resolveProject } from "../resolve/resolve_project.ts";
import { checkSettings } from "./check_settings.ts";
import { checkedOptions } from "./checked_options.ts";
import { type DryRunOptions, modeOf, type ProjectResult } from "./results.ts";

/** The options of {@link importTranslations}. */
export interface ImportTranslationsOptions extends ProjectOptions, DryRunOptions {
  /** The files' language, where they do not tell it, or to take them for another region's. */
  language?: string | undefined;
  /** Replaces finished translations too. */
  overwrite?: boolean | undefined;
  /** Marks what comes in as fuzzy, so that someone reviews it. */
  fuzzy?: boolean | undefined;
}

/** What {@link importTranslations} gives. Each entry that is left out is an error in `diagnostics`. */
export interface ImportTranslationsResult extends ProjectResult {
  /** The catalogs that changed, as {@link diffProject} would show them. */
  catalogs: ChangedCatalog[];
  /** How many entries were left out. */
  leftOutCount: number;
}

/**
 * Takes translations from returned files into the catalogs, as `msgkit import` does. Good entries
 * go in even when others do not.
 *
 * @throws {CatalogError} If no catalogs are found.
 *
 * @example
 * ```ts
 * import fs from "node:fs";
 * import { exportMessages, importTranslations, nodeFileSystem } from "@msgkit/gettext/project";
 * import { assertEquals } from "@std/assert";
 *
 * const files = nodeFileSystem(fs), folder = "testdata/sample";
 * await exportMessages(files, "de", { folder, all: true, output: "dist/example/review.json" });
 * const { catalogs } = await importTranslations(files, ["dist/example/review.json"], { folder });
 * assertEquals(catalogs, []);
 * ```
 */
export async function importTranslations(
  files: FileSystem,
  paths: string[],
  options: ImportTranslationsOptions = {},
): Promise<ImportTranslationsResult> {
  options = checkedOptions(files, options);
  if (asStrings(paths, "the paths").length === 0) throw usageError("give the files to import");
  const { sets, warnings } = await resolveProject(files, options);
  // A returned PO file that lies in the project is rightly no catalog of it.
  const diagnostics = warnings.filter(({ code }) => code !== "catalogs-left-out");
  const report: Report = (found) => diagnostics.push(found);
  const offers: Offer[] = [], leftOut: Diagnostic[] = [];
  const places = placesOf(sets), open = catalogOpener(files, report);
  for (const file of asStrings(paths, "the paths")) {
    await attemptAsync(async () => {
      const forms = await readReturned(readLimited(files, file), file);
      const groups = [...groupBy(forms, ({ language }) => language).values()]
        .map((own) => ({ own, wanted: placesFor(own, file, options.language, places) }));
      for (const { own, wanted } of groups) {
        // Of many catalogs, an export is read against only those that it came from.
        const tags = new Set(own.map(({ id }) => readId(id)?.catalog));
        const sent = wanted.filter(({ tag }) => tags.has(tag));
        const catalogs = (new Set(sent.map(({ tag }) => tag)).size === tags.size ? sent : wanted)
          .map(open);
        if (catalogs.includes(undefined)) continue;
        const find = matcher(own, file, catalogs as OpenCatalog[]), gone = new Set<unknown>();
        for (const form of own) {
          const match = find(form), arrival = { ...form, file };
          if (match) offers.push({ ...match, arrival });
          else if (isNews(form) && !form.isFuzzy && !gone.has(entryOf(arrival))) {
            gone.add(entryOf(arrival));
            leftOut.push(leftOutError(arrival, staleRefusal(arrival)));
          }
        }
      }
    }, report);
  }

  const gate = new Gate(files, modeOf(options), sets), catalogs: ChangedCatalog[] = [];
  for (const [one, own] of groupBy(offers, ({ open }) => open)) {
    const { catalog, set, read } = one, { path, language, levels } = catalog;
    const target = { catalog, set, isTemplate: false };
    const known = isKnownLanguage(language) ? language : undefined;
    const checks = { ...checkSettings(target, {}), levels, language: known };
    await attemptAsync(async () => {
      const { bytes, refused } = planImport(one, own, options, checks);
      for (const [{ arrival, entry }, refusal] of refused) {
        leftOut.push(leftOutError({ ...arrival, source: entry.sources[0] }, refusal));
      }
      if (!bytes) return;
      const [before, after] = [read, bytes].map((bytes) => ({ file: path, bytes }));
      const changed = compareVersions(before, after, target, keyTextsByTime(files));
      await gate.passOrRefuse({ path, kind: "catalog", set, read, bytes }, report);
      catalogs.push(changed);
    }, report);
  }
  const order = (one: Diagnostic) => paths.indexOf(one.file!);
  leftOut.sort((a, b) => order(a) - order(b) || (a.line ?? 0) - (b.line ?? 0));
  return { diagnostics: diagnostics.concat(leftOut), catalogs, leftOutCount: leftOut.length };
}

function readLimited(files: FileSystem, file: string): Uint8Array {
  if ((files.status(file)?.size ?? 0) <= SIZE_LIMIT) return files.readFile(file);
  throw catalogError("import-unreadable", `the file is larger than ${SIZE_LIMIT >> 20} MiB`, {
    file,
    hint: "export smaller batches, with --batch-size",
  });
}

/** Reads each catalog once. One that cannot be read is reported, and gives undefined. */
function catalogOpener(
  files: FileSystem,
  report: Report,
): (place: Place) => OpenCatalog | undefined {
  const known = new Map<Place, OpenCatalog | undefined>();
  return (place) => {
    if (!known.has(place)) known.set(place, attempt(() => openCatalog(files, place), report));
    return known.get(place);
  };
}

/** The same for all forms of one entry. */
function entryOf({ id, source, context }: Arrival): string {
  return readId(id)?.entry ?? JSON.stringify([id, context, source]);
}

function staleRefusal({ id, source, fault }: Arrival): Refusal {
  if (source === undefined && !readId(id)) {
    return { code: "import-faulty", cause: fault ?? "it has neither its id nor its source" };
  }
  return { code: "import-stale", cause: "its source has changed or gone" };
}

function leftOutError({ file, line, source }: Arrival, { code, cause, hint }: Refusal): Diagnostic {
  const message = `${source ? quote(source) : "a translation"} is left out: ${cause}`;
  return { severity: "error", code, message, hint, file, line };
}
