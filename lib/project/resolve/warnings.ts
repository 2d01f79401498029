// What the files on disk and the project's lists disagree on.

import { type Diagnostic, escapeControls } from "../../catalog/diagnostic.ts";
import { groupBy } from "../../catalog/group_by.ts";
import { counted, someOf } from "../../catalog/text.ts";
import { withLevels } from "../../check/levels.ts";
import { joinPath, parentOf } from "../../files/paths.ts";
import { type CatalogSet, fromWorkingFolder } from "../sets/open_set.ts";

/** One warning for all PO files that are in no set, with the folders that they are in. */
export function leftOutWarnings(paths: string[], isConfigured: boolean): Diagnostic[] {
  if (paths.length === 0) return [];
  const groups = groupBy(paths, (path) => parentOf(path.replace(/\/LC_MESSAGES\/.*/s, "")));
  const names = [...groups].map(([folder, own]) =>
    escapeControls(own.length === 1 ? own[0] : `${own.length} in ${folder}`)
  );
  const verb = paths.length > 1 ? "are" : "is";
  return [{
    severity: "warning",
    code: "catalogs-left-out",
    message: `${counted(paths.length, "catalog")} ${verb} left out: ${someOf(names, 10)}`,
    hint: isConfigured
      ? 'give them a set in msgkit.json, or list them under "ignore"'
      : "run msgkit init to take in every set, or name their folder",
  }];
}

export function listWarnings(sets: CatalogSet[]): Diagnostic[] {
  const gaps = sets.flatMap(({ gaps }) => gaps).flatMap(({ path: file, levels }) =>
    withLevels<Diagnostic>([{
      severity: "warning",
      code: "catalog-missing",
      message: "the language has no catalog for this domain",
      hint: "list the language in LINGUAS, and msgkit update creates it",
      file,
    }], levels)
  );
  const empty = sets.filter(({ isConfigured, catalogs }) => isConfigured && catalogs.length === 0)
    .flatMap((set) =>
      withLevels<Diagnostic>([{
        severity: "warning",
        code: "catalog-missing",
        message: "no catalog fits this set's pattern",
        hint: "mend it in msgkit.json, or list the languages to start in LINGUAS",
        file: fromWorkingFolder(set, joinPath(set.folder, set.layout)),
      }], set.config.checks)
    );
  const byList = groupBy(
    sets.filter(({ listed }) => listed),
    (set) => fromWorkingFolder(set, joinPath(set.folder, "LINGUAS")),
  );
  return gaps.concat(
    empty,
    [...byList].flatMap(([file, own]): Diagnostic[] => {
      const languages = own.flatMap(({ catalogs }) => catalogs)
        .filter(({ language, isSource }) => !isSource && !own[0].listed!.includes(language))
        .map(({ language }) => escapeControls(language));
      if (languages.length === 0) return [];
      const message = `there are catalogs for languages that are not listed: ${
        someOf([...new Set(languages)], 10)
      }`;
      const hint = "add them, or a build that goes by this list leaves them out";
      return withLevels<Diagnostic>([{
        severity: "warning",
        code: "catalog-unlisted",
        message,
        hint,
        file,
      }], own[0].config.checks);
    }),
  );
}
