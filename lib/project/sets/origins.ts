import { groupBy } from "../../catalog/group_by.ts";
import type { CatalogSet, ProjectCatalog, SetPlan } from "./open_set.ts";

/** The catalogs that follow one template, and the settings that say where its messages come from. */
export interface Origin extends SetPlan {
  domain: string;
  catalogs: ProjectCatalog[];
  /** The template's file, from the working folder. Undefined where none is kept. */
  template: string | undefined;
  /** The set that it is part of. */
  set: CatalogSet;
}

/** Sets in several layouts may share a template. The first that says how it is made counts. */
export function originsOf(sets: CatalogSet[]): Origin[] {
  const all = sets.flatMap((set) => {
    const { top, here, folder, layout, config, isConfigured } = set;
    const byDomain = groupBy(set.catalogs, ({ domain }) => domain);
    return [...set.templates].map(([domain, path]): Origin => {
      const template = config.template === undefined ? undefined : path;
      return {
        top,
        here,
        folder,
        layout,
        config,
        isConfigured,
        set,
        domain,
        template,
        catalogs: byDomain.get(domain) ?? [],
      };
    });
  });
  return [...groupBy(all, (origin) => origin.template ?? origin).values()].map((group) => ({
    ...group.find(({ config }) => config.sources ?? config.extractor) ?? group[0],
    catalogs: group.flatMap(({ catalogs }) => catalogs),
  }));
}

/** The source language's catalog, where it stands in for a template. */
export function sourceCatalogOf(
  { template, catalogs, config }: Origin,
): ProjectCatalog | undefined {
  return template === undefined
    ? catalogs.find(({ language, exists }) => exists && language === config.sourceLanguage)
    : undefined;
}
