import { CatalogError } from "../../mod.ts";
import type { FoundProject, ProjectSet } from "../project/mod.ts";

export function refusal(file: string, message: string, hint: string): CatalogError {
  return new CatalogError([{ severity: "error", code: "project-layout", message, hint, file }]);
}

/** The set that `virtual:msgkit` serves. Sets that share out one domain's languages count as one. */
export function chooseSet(project: FoundProject, wanted: string | undefined): ProjectSet {
  const all = project.sets(), sets = all.filter(({ domain }) => domain === (wanted ?? domain));
  const list = (some: ProjectSet[]) =>
    some.map(({ domain, pattern }) => `"${domain}" (${pattern})`).join(", ");
  if (new Set(sets.map(({ domain }) => domain)).size !== 1) {
    const problem = wanted === undefined
      ? "it is not clear which domain virtual:msgkit serves"
      : `there is no domain "${wanted}"`;
    const hint = "name one in the option domain, in the bundler's configuration";
    throw refusal(project.file, `${problem}; the project has ${list(all) || "none"}`, hint);
  }
  const catalogs = sets.flatMap(({ catalogs }) => catalogs);
  if (new Set(catalogs.map(({ language }) => language)).size < catalogs.length) {
    const message = `several sets have the domain that virtual:msgkit serves: ${list(sets)}`;
    throw refusal(project.file, message, 'give each set a "domain" of its own');
  }
  return {
    ...sets[0],
    template: sets.find(({ template }) => template)?.template,
    sourceLanguage: sets.find(({ sourceLanguage }) => sourceLanguage)?.sourceLanguage,
    catalogs,
  };
}
