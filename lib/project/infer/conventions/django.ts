// What `makemessages` does, for the two domains that Django has.

import { endingOf, isWithin, joinPath, lastName, parentOf } from "../../../files/paths.ts";
import type { Option } from "../../../options/arguments.ts";
import { lineOptions } from "../../config/config.ts";
import type { Convention } from "./convention.ts";
import { referenceStart, referredFiles } from "../reading/references.ts";
import { callsNear } from "../reading/scripts.ts";
import { resolve } from "../reading/tree_paths.ts";
import { configOf, parseLoosely } from "../reading/xgettext_words.ts";

const ENDINGS = new Map([["django", ["py", "html", "txt"]], ["djangojs", ["js"]]]);

const OPTIONS: Option[] = [
  { name: "domain", short: "d", value: "NAME" },
  { name: "add-location", value: "KIND" },
  { name: "no-location" },
  { name: "no-wrap" },
];

/** The app or project that a folder of catalogs serves. */
function ownerOf(folder: string): string {
  return parentOf(folder.replace(/(^|\/)conf\/locale$/, "$1locale"));
}

export const fromDjango: Convention = (tree, set, known) => {
  const usual = ENDINGS.get(set.domain ?? "");
  if (!usual) return undefined;
  const owner = ownerOf(set.folder), start = referenceStart(tree, set, owner);
  const files = referredFiles(set).flatMap((file) => resolve(start, file) ?? [])
    .filter((path) => tree.has(path));
  // A folder in LOCALE_PATHS takes the messages of all that is below where the command runs.
  const base = files.every((path) => isWithin(owner, path)) || !isWithin(start, owner)
    ? owner
    : start;
  // The catalogs show what `--extension` added.
  const endings = [...new Set([...usual, ...files.map(endingOf).filter(Boolean)])];
  const ending = endings.length > 1 ? `{${endings.join(",")}}` : endings[0];
  const apps = set.otherFolders.filter((other) => lastName(other) === "locale").map(ownerOf)
    .filter((app) => isWithin(base, app) && !isWithin(app, owner))
    .filter((app) => !files.some((path) => isWithin(app, path)));
  const include = [joinPath(base, `**/*.${ending}`)];
  const call = callsNear(tree, set)
    .filter(({ tool, folders }) => tool === "makemessages" && isWithin(folders[0], set.folder))
    .map(({ script, words }) => ({ script, args: parseLoosely(words, OPTIONS) }))
    .find(({ args }) => (args.value("domain") ?? "django") === set.domain);
  const [manage] = tree.above(set.folder, "manage.py");
  return {
    keepsNoTemplate: set.template ?? known.template ? undefined : true,
    config: {
      sources: { include, exclude: [...new Set(apps)], referencesFrom: start },
      ...call && lineOptions(configOf(call.args)),
    },
    readFrom: [manage?.path ?? [], call?.script ?? []].flat(),
  };
};
