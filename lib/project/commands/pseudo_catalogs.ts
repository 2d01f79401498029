// What `compile --pseudo` compiles in place of a project's catalogs.

import { type Diagnostic, quote } from "../../catalog/diagnostic.ts";
import { groupBy } from "../../catalog/group_by.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { joinPath } from "../../files/paths.ts";
import { parseLocale } from "../../locale/spelling.ts";
import { type PseudoDirection, STYLES } from "../../pseudo/styles.ts";
import { readNewest } from "../infer/evidence.ts";
import {
  type CatalogSet,
  fromWorkingFolder,
  hasTemplateFile,
  type ProjectCatalog,
  templateOrFolder,
} from "../sets/catalog_set.ts";
import { languageNameIn } from "../sets/language_name.ts";
import { catalogPath } from "../sets/path_pattern.ts";

/** A catalog to compile, and its set. */
export interface Compilable {
  catalog: ProjectCatalog;
  set: CatalogSet;
  /** The path that its output is named after. A pseudo-locale has no file there. */
  place: string;
}

/** One for each folder and domain. Its `path` is that of the file whose messages it takes. */
export function pseudoCatalogs(
  files: FileSystem,
  sets: CatalogSet[],
  { direction, out }: { direction: PseudoDirection; out: string | undefined },
  diagnostics: Diagnostic[],
): Compilable[] {
  const locale = parseLocale(STYLES[direction].language)!;
  const groups = groupBy(sets, ({ folder, domain }) => `${folder}\0${domain}`);
  return [...groups.values()].flatMap((group) => {
    const catalogs = group.flatMap(({ catalogs }) => catalogs);
    const set = group.find(namesLanguage) ?? group[0], { domain, template, index, config } = set;
    const language = languageNameIn({ ...set, catalogs }, locale);
    const present = catalogs.filter(({ exists }) => exists);
    const refuse = (message: string, hint: string, file = templateOrFolder(set)) => {
      diagnostics.push({ severity: "error", code: "project-layout", message, hint, file });
      return [];
    };
    // In both cases, the output would take the place of a real catalog's.
    const real = present.find((one) => one.language === language);
    if (out === undefined && (real || !namesLanguage(set))) {
      const why = real ? "the project has a catalog for" : "the set's paths have no place for";
      return refuse(`${why} ${quote(language)}`, "name another folder with --out", real?.path);
    }
    const source = present.find(({ isSource }) => isSource)?.path;
    const path = hasTemplateFile(files, set)
      ? template
      : source ?? readNewest(files, present.map(({ path }) => path)).file;
    if (path === undefined) {
      const message = "there is no template or catalog to make a pseudo-locale from";
      return refuse(message, "make the template with msgkit extract");
    }
    const place = joinPath(set.folder, catalogPath(set.pattern, language, domain));
    const rest = { exists: true, set: index, isSource: false, levels: config.checks };
    const catalog = { language, domain, path, template, source, ...rest };
    return { catalog, set, place: fromWorkingFolder(set, place) };
  });
}

function namesLanguage({ config, pattern }: CatalogSet): boolean {
  return (config.output ?? pattern).includes("{language}");
}
