import { asStrings } from "../../catalog/arguments.ts";
import type { Catalog } from "../../catalog/catalog.ts";
import { attemptAsync, catalogError, type Diagnostic, quote } from "../../catalog/diagnostic.ts";
import { groupBy } from "../../catalog/group_by.ts";
import { headerField } from "../../catalog/header.ts";
import { createMessage } from "../../catalog/message.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { joinPath } from "../../files/paths.ts";
import { type LocaleParts, parseLocale } from "../../locale/spelling.ts";
import { usageError } from "../../options/arguments.ts";
import { readNewest } from "../infer/evidence.ts";
import { onOneThread, type Runner } from "../jobs/run_jobs.ts";
import type { Step } from "../plan/carry_out.ts";
import { Gate } from "../plan/gate.ts";
import { planLinguas } from "../plan/linguas.ts";
import type { ProjectOptions } from "../resolve/project.ts";
import { resolveProject } from "../resolve/resolve_project.ts";
import {
  type CatalogSet,
  fromWorkingFolder,
  hasTemplateFile,
  type ProjectCatalog,
  sourceCatalogOf,
} from "../sets/catalog_set.ts";
import { languageNameIn } from "../sets/language_name.ts";
import { catalogPath } from "../sets/path_pattern.ts";
import { untranslated } from "../update/as_template.ts";
import { checkedOptions } from "./checked_options.ts";
import {
  type CatalogFile,
  catalogFile,
  type DryRunOptions,
  modeOf,
  type ProjectResult,
} from "./results.ts";
import { runUpdates, updateSteps } from "./run_updates.ts";

/** What {@link addLanguages} gives. */
export interface AddLanguagesResult extends ProjectResult {
  /** One for each language in each set. A catalog that was there already is `"unchanged"`. */
  catalogs: (CatalogFile & { outcome: "written" | "unchanged" | "failed" })[];
  /** The LINGUAS files that gained a language. */
  lists: string[];
}

/**
 * Starts languages in every set, as `msgkit add` does. Each set spells them as its runtime does.
 *
 * @throws {CatalogError} If a language is unknown, or no set can take one.
 *
 * @example
 * ```ts
 * import fs from "node:fs";
 * import { addLanguages, nodeFileSystem } from "@msgkit/gettext/project";
 * import { assertEquals } from "@std/assert";
 *
 * const options = { folder: "testdata/sample", dryRun: true };
 * const { catalogs } = await addLanguages(nodeFileSystem(fs), ["pt-br"], options);
 * assertEquals(catalogs[0].file, "testdata/sample/pt_BR.po");
 * ```
 */
export async function addLanguages(
  files: FileSystem,
  languages: string[],
  options: ProjectOptions & DryRunOptions = {},
): Promise<AddLanguagesResult> {
  const checked = checkedOptions(files, options);
  return await runAdd(onOneThread(files), asStrings(languages, "the languages"), checked);
}

export async function runAdd(
  runner: Runner,
  languages: string[],
  options: ProjectOptions & DryRunOptions & { date?: Date | undefined },
): Promise<AddLanguagesResult> {
  const { files } = runner, locales = requireLocales(languages);
  const extracts = (set: CatalogSet) => !hasTemplateFile(files, set) && !sourceCatalogOf(set);
  const { sets, warnings: diagnostics } = await resolveProject(files, options, { extracts });
  const steps: Step[] = [], present: ProjectCatalog[] = [], wanted: [CatalogSet, string][] = [];
  for (const [set, ...alike] of openToLanguages(sets)) {
    const all = [set, ...alike].flatMap(({ catalogs }) => catalogs);
    const names = new Set(locales.map((parts) => languageNameIn({ ...set, catalogs: all }, parts)));
    const own = [...names].map((name) =>
      all.find(({ language, exists }) => exists && language === name) ??
        newCatalog(files, set, name)
    );
    present.push(...own.filter(({ exists }) => exists));
    for (const { path } of own) wanted.push([set, path]);
    const fresh = own.filter(({ exists }) => !exists);
    if (fresh.length === 0) continue;
    const template = extracts(set)
      ? await templateInMemory(files, set, sets, options.date, diagnostics)
      : undefined;
    if (template || !extracts(set)) {
      steps.push(...updateSteps(files, set, options, template, fresh));
    }
  }
  const gate = new Gate(files, modeOf(options), sets);
  const catalogs = [
    ...(await runUpdates(runner, gate, steps, diagnostics))
      .map(({ language, domain, file, outcome }) => ({ language, domain, file, outcome })),
    ...present.map((one) => ({ ...catalogFile(one), outcome: "unchanged" as const })),
  ];
  // A build would fail on a listed language that has no catalog.
  const ready = new Map(
    catalogs.filter(({ outcome }) => outcome !== "failed").map((one) => [one.file, one.language]),
  );
  const lists: string[] = [], listing = wanted.filter(([{ listed }]) => listed);
  for (const [folder, own] of groupBy(listing, ([set]) => fromWorkingFolder(set, set.folder))) {
    const names = new Set(own.flatMap(([, path]) => ready.get(path) ?? []));
    const planned = planLinguas(files, folder, [...names]);
    if (!planned) continue;
    await attemptAsync(async () => {
      await gate.passOrRefuse(planned);
      lists.push(planned.path);
    }, (found) => diagnostics.push(found));
  }
  return { diagnostics, catalogs, lists };
}

function requireLocales(languages: string[]): LocaleParts[] {
  if (languages.length === 0) throw usageError("give the languages to add, such as de or pt_BR");
  return languages.map((name) => {
    const parts = parseLocale(name);
    if (parts) return parts;
    const hint = "give a code such as de, pt_BR or sr@latin; start any other with msginit";
    throw usageError(`${quote(name)} is no language that msgkit knows`, hint);
  });
}

/** The sets whose paths name a language. Of several patterns in one folder, the first takes new ones. */
function openToLanguages(sets: CatalogSet[]): CatalogSet[][] {
  const open = sets.filter(({ pattern }) => pattern.includes("{language}"));
  if (open.length === 0) {
    throw catalogError("project-layout", "the catalogs' paths have no place for a language", {
      hint: 'add a set with {language} in its "catalogs" to msgkit.json',
    });
  }
  return [...groupBy(open, ({ folder, domain }) => `${folder}\0${domain}`).values()];
}

/** A file may be there that the set ignores, and it must not be started afresh. */
function newCatalog(files: FileSystem, set: CatalogSet, language: string): ProjectCatalog {
  const { folder, pattern, domain, template, index, config } = set;
  const path = fromWorkingFolder(set, joinPath(folder, catalogPath(pattern, language, domain)));
  const exists = files.status(path) !== undefined, isSource = language === config.sourceLanguage;
  return { language, domain, path, exists, template, set: index, isSource, levels: config.checks };
}

/** From the sources, or from the newest catalog if only another tool can read those. */
async function templateInMemory(
  files: FileSystem,
  set: CatalogSet,
  all: CatalogSet[],
  date: Date | undefined,
  diagnostics: Diagnostic[],
): Promise<Parameters<typeof updateSteps>[3]> {
  if (set.config.extractor !== undefined) {
    return { template: templateOfNewest(files, set), layout: set.config };
  }
  const { extractQuietly } = await import("./without_template.ts");
  return await extractQuietly(files, set, all, { date }, diagnostics);
}

function templateOfNewest(files: FileSystem, { catalogs }: CatalogSet): Catalog {
  const paths = catalogs.filter(({ exists }) => exists).map(({ path }) => path);
  const { messages, header } = readNewest(files, paths);
  const fields = ["Project-Id-Version", "Report-Msgid-Bugs-To", "POT-Creation-Date"]
    .map((name) => [name, headerField(header?.msgstr[0] ?? "", name)])
    .flatMap(([name, value]) => value ? `${name}: ${value}\n` : []);
  const text = fields.join("") + "Content-Type: text/plain; charset=UTF-8\n";
  return {
    messages: [createMessage({ msgid: "", msgstr: [text] }), ...messages.map(untranslated)],
  };
}
