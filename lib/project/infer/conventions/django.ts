// What `makemessages` does, for the two domains that Django has.

import { splitList } from "../../../catalog/text.ts";
import { mayBePage } from "../../../extract/kinds_of_file.ts";
import { isSource } from "../../../extract/registry.ts";
import { endingOf, isWithin, joinPath, lastName, parentOf } from "../../../files/paths.ts";
import type { Option } from "../../../options/arguments.ts";
import { lineOptions } from "../../config/config.ts";
import { isLiteral } from "../../sources/make_variables.ts";
import type { Convention } from "./convention.ts";
import { referenceStart, referredFiles, withoutReferred } from "../reading/references.ts";
import { callsNear } from "../reading/scripts.ts";
import { resolve, resolveAll } from "../reading/tree_paths.ts";
import { configOf, parseLoosely } from "../reading/xgettext_words.ts";
import { djangoProject } from "./django_project.ts";

/** For each domain, the files that it reads, and the language of those with other endings. */
export const DJANGO_DOMAINS = new Map([
  ["django", { endings: ["py", "html", "txt"], language: "Django" }],
  ["djangojs", { endings: ["js"], language: "JavaScript" }],
]);

const OPTIONS: Option[] = [
  { name: "domain", short: "d", value: "NAME" },
  { name: "extension", short: "e", value: "ENDINGS" },
  { name: "ignore", short: "i", value: "PATTERN" },
  { name: "add-location", value: "KIND" },
  { name: "no-location" },
  { name: "no-wrap" },
];

/** The app or project that a folder of catalogs serves. */
function ownerOf(folder: string): string {
  return parentOf(folder.replace(/(^|\/)conf\/locale$/, "$1locale"));
}

export const fromDjango: Convention = (tree, set, known) => {
  const usual = DJANGO_DOMAINS.get(set.domain ?? "");
  if (!usual) return undefined;
  const [manage] = tree.above(set.folder, "manage.py");
  const project = manage && tree.once(djangoProject, manage.path);
  const owner = ownerOf(set.folder), isMain = project?.localePaths?.[0] === set.folder;
  const isNew = set.catalogs.length === 0;
  const start = referenceStart(tree, set, project && (isMain || isNew) ? project.folder : owner);
  const files = referredFiles(set).flatMap((file) => resolve(start, file) ?? [])
    .filter((path) => tree.has(path));
  // A folder in LOCALE_PATHS takes the messages of all that is below where the command runs.
  const takesAll = isMain || files.some((path) => !isWithin(owner, path));
  const base = takesAll && isWithin(start, owner) ? start : owner;
  const call = callsNear(tree, set)
    .filter(({ tool, folders }) => tool === "makemessages" && isWithin(folders[0], set.folder))
    .map(({ script, words, folders }) => ({ script, folders, args: parseLoosely(words, OPTIONS) }))
    .find(({ args }) => (args.value("domain") ?? "django") === set.domain);
  const values = (name: string) => call?.args.values(name).filter(isLiteral) ?? [];
  const chosen = values("extension").flatMap(splitList).map((one) => one.replace(/^\./, ""));
  // The catalogs show what an `--extension` that we do not see added.
  const shown = files.map(endingOf).filter(Boolean);
  const endings = [...new Set([...chosen.length > 0 ? chosen : usual.endings, ...shown])];
  const glob = (ending: string) => joinPath(base, `**/*.${ending}`);
  const unusual = chosen.map(glob).filter((one) => !isSource(one) && !mayBePage(one));
  const apps = set.otherFolders.filter((other) => lastName(other) === "locale").map(ownerOf)
    .filter((app) => isWithin(base, app) && !isWithin(app, owner))
    .filter((app) => !files.some((path) => isWithin(app, path)));
  const roots = project?.roots.filter((root) => isWithin(base, root) && !isWithin(root, owner));
  const ignored = call ? resolveAll(call.folders[0], values("ignore").map(ignoreGlob)) : [];
  const skipped = withoutReferred([...roots ?? [], ...ignored], set, start);
  return {
    keepsNoTemplate: set.template ?? known.template ? undefined : true,
    config: {
      sources: {
        include: [glob(endings.length > 1 ? `{${endings.join(",")}}` : endings[0])],
        exclude: [...new Set([...apps, ...skipped])],
        languages: unusual.length > 0
          ? Object.fromEntries(unusual.map((one) => [one, usual.language]))
          : undefined,
        referencesFrom: start,
      },
      ...call && lineOptions(configOf(call.args)),
    },
    readFrom: [manage?.path ?? [], project?.settings ?? [], call?.script ?? []].flat(),
  };
};

/** Django tries a pattern on each name and on each whole path, where `*` fits a slash too. */
function ignoreGlob(pattern: string): string {
  const short = pattern.replace(/\/\*$/, "");
  return short.includes("/") ? short.replace(/\*+/g, "**") : "**/" + short;
}
