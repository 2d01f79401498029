import { catalogError, quote } from "../../catalog/diagnostic.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import type { CheckLevels } from "../../check/options.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { readLinguas } from "../../files/lists.ts";
import { joinPath, lastName } from "../../files/paths.ts";
import { withRememberedFolders } from "../../files/remembered_folders.ts";
import { within } from "../../files/within.ts";
import { isKnownLanguage } from "../../locale/names.ts";
import { parseLocale } from "../../locale/spelling.ts";
import { usageError } from "../../options/arguments.ts";
import {
  type Config,
  CONFIG_NAME,
  CONFIG_VERSION,
  type SetConfig,
  UNKNOWN_EXTRACTOR,
} from "../config/config.ts";
import { configText } from "../config/write_config.ts";
import { proposeFirstSets } from "../infer/first/first_sets.ts";
import { spellLanguages } from "../infer/first/languages.ts";
import { inferExtraction, type Inferred } from "../infer/infer_extraction.ts";
import type { Learned } from "../infer/learn/learn.ts";
import { ProjectTree } from "../infer/project_tree.ts";
import { type LeftOut, type Proposal, proposeSets } from "../infer/propose_sets.ts";
import { Gate } from "../plan/gate.ts";
import { planLinguas } from "../plan/linguas.ts";
import { needsNoCatalogs } from "../sets/catalog_set.ts";
import { isPlainName, namesDomain, PAGES_PATTERN, splitPattern } from "../sets/path_pattern.ts";

export interface InitSettings {
  /** The project's top. */
  top: string;
  /** Whether a configuration that is there is replaced. */
  force: boolean;
  /** The languages to start, in a project that has no catalogs. */
  languages: string[];
  /** Their domain, if it is not the one that the project suggests. */
  domain: string | undefined;
  itsFolders: string[];
  /** Asks for the languages, if none were given and they turn out to be needed. */
  askForLanguages(): string[];
}

export interface SetReport {
  config: SetConfig;
  catalogCount: number;
  languages: string[];
  /** The project's files that settings were taken from. */
  readFrom: string[];
  learned: Learned | undefined;
  /** What else the user should know, in words. */
  notes: string[];
}

export interface InitResult {
  file: string;
  sets: SetReport[];
  leftOut: LeftOut[];
  /** Whether the project had no catalogs, so that they are still to be made. */
  isNew: boolean;
}

/** Tools that load PO files themselves, and do not mind what would break an MO file's reader. */
const OWN_RUNTIMES = new Map<string | undefined, CheckLevels>([
  ["Elixir", {
    "header-missing": "off",
    "missing-charset": "off",
    "plural-forms-missing": "off",
    "newline-mismatch": "warning",
  }],
  ["Lingui", { "plural-forms-invalid": "off", "newline-mismatch": "warning" }],
]);

/** Looks at a project, and writes its msgkit.json. */
export async function initProject(files: FileSystem, settings: InitSettings): Promise<InitResult> {
  const { top, force, itsFolders } = settings, file = joinPath(top, CONFIG_NAME);
  const read = files.status(file) && files.readFile(file);
  if (!force && read) {
    const hint = "edit it, or write it anew with --force";
    throw catalogError("config", "the project has a configuration already", { file, hint });
  }
  const tree = new ProjectTree(withRememberedFolders(within(files, top)));
  const { proposals: found, leftOut } = proposeSets(tree), isNew = found.length === 0;
  if (!isNew && settings.languages.length > 0) {
    const hint = "run msgkit init alone, and add a language with msgkit add";
    throw usageError("languages are given, but the project has catalogs already", hint);
  }
  if (settings.domain !== undefined && !(isNew && isPlainName(settings.domain))) {
    throw usageError(
      isNew
        ? `${quote(settings.domain)} cannot be a domain's name`
        : "a domain is given, but the project has catalogs already",
    );
  }
  const first = isNew ? await proposeFirstSets(tree, settings.domain) : undefined;
  const proposals = first?.proposals ?? found;
  const listedFor = ({ evidence }: Proposal) => readLinguas(tree.files, evidence.folder) ?? [];
  const listed = isNew ? [...proposals.flatMap(listedFor), ...first?.languages ?? []] : [];
  const given = isNew ? firstLanguages(proposals[0], listed, settings, leftOut) : [];
  const sets: SetReport[] = [];
  for (const one of proposals) {
    // Sets in two patterns may follow one template.
    const { template } = one.config;
    const follows = template !== undefined &&
      sets.some(({ config }) => config.template === template);
    const { config, learned }: Inferred = follows
      ? { config: {} }
      : await inferExtraction(tree, one, itsFolders);
    if (isNew && config.extractor !== undefined && one.evidence.template === undefined) {
      const hint = 'mark some text, as in _("Hello"), and run this again';
      throw catalogError("no-messages", "no source code with messages was found", {
        file: top,
        hint,
      });
    }
    const whole = setConfig(one, config);
    const spelled = isNew ? spellLanguages(tree.files, whole, listed, given) : [];
    const names = [
      ...listed,
      ...spelled.map(({ name }) => name),
      ...one.catalogs.map(({ language }) => language),
    ];
    const respelled = spelled.filter(({ given, name }) => given !== name)
      .map(({ given, name }) => `${given} is spelled ${name}, as the runtime looks for that name`);
    sets.push({
      config: whole,
      catalogCount: one.catalogs.length,
      languages: [...new Set(names)],
      readFrom: one.declared.readFrom,
      learned,
      notes: [...one.declared.notes ?? [], ...respelled],
    });
  }
  const config: Config = {
    version: CONFIG_VERSION,
    guess: "words",
    unread: "fail",
    order: "keep",
    lineNumbers: "keep",
    style: "keep",
    sets: sets.map(({ config }) => config),
    ignore: leftOut.map(({ path }) => path),
  };
  const gate = new Gate(files, "write");
  // The domains of one folder share its list.
  const started = new Map(
    first?.proposals.map(({ evidence }, at) => [evidence.folder, sets[at].languages]),
  );
  const lists = [...started]
    .flatMap(([folder, languages]) => planLinguas(files, joinPath(top, folder), languages) ?? []);
  gate.tidyBeside([file]);
  for (const list of lists) await gate.passOrRefuse(list);
  await gate.passOrRefuse({
    path: file,
    kind: "settings",
    read,
    bytes: UTF_8.encode(configText(config)),
  });
  return { file, sets, leftOut, isNew: listed.length + given.length > 0 };
}

/** The languages that the user names, beside those that the project has `listed`. */
function firstLanguages(
  { config, evidence }: Proposal,
  listed: string[],
  settings: InitSettings,
  leftOut: LeftOut[],
): string[] {
  const given = settings.languages.length + listed.length > 0
    ? settings.languages
    : settings.askForLanguages();
  const unknown = given.find((language) => !isKnownLanguage(language) && !parseLocale(language));
  if (unknown !== undefined) {
    throw usageError(
      `${quote(unknown)} is no language that msgkit knows`,
      "give codes such as de, pt_BR or sr@latin; list any other in LINGUAS",
    );
  }
  if (given.length + listed.length > 0) return [...new Set(given)];
  if (needsNoCatalogs(config) && evidence.template !== undefined) return [];
  const others = leftOut.map(({ path, reason }) => `${path} (${reason})`).join(", ");
  const hint = "name the languages to start, as in: msgkit init de ja";
  throw catalogError(
    "project-layout",
    "there are no catalogs here" + (others && `, but for ${others}`),
    { hint },
  );
}

/** As short as it can be: a domain is not named where a path tells it. */
function setConfig(
  { config, evidence }: Proposal,
  inferred: Inferred["config"],
): SetConfig {
  const isMadeUp = inferred.extractor === UNKNOWN_EXTRACTOR && evidence.template === undefined;
  const { domain } = config, template = isMadeUp ? undefined : config.template;
  const isWholeName = domain !== undefined && !domain.includes("/") &&
    splitPattern(config.catalogs).pattern.endsWith("/" + PAGES_PATTERN);
  const isImplied = isWholeName ||
    !namesDomain(config.catalogs) && lastName(template ?? "") === domain + ".pot";
  const catalogs = isWholeName
    ? config.catalogs.replace("{domain}", () => domain)
    : config.catalogs;
  return {
    ...config,
    ...inferred,
    catalogs,
    template,
    checks: OWN_RUNTIMES.get(inferred.extractor),
    domain: isImplied ? undefined : domain,
  };
}
