// What a Django project's settings say about its folders.

import { isWithin, joinPath, parentOf, relativePath } from "../../../files/paths.ts";
import { ownFiles } from "../../sources/side_folders.ts";
import type { ProjectTree } from "../project_tree.ts";
import { pathsOf, type PythonVariables, readAssignments } from "../reading/python_paths.ts";
import { resolve } from "../reading/tree_paths.ts";

export interface DjangoProject {
  /** Where manage.py is, and so where `makemessages` runs. */
  folder: string;
  /** `LOCALE_PATHS`, as far as it could be worked out. Undefined if the settings lack it. */
  localePaths: string[] | undefined;
  /** `MEDIA_ROOT` and `STATIC_ROOT`, which hold uploads and copies. */
  roots: string[];
  /** The main module of settings, if it was found. */
  settings: string | undefined;
}

export function djangoProject(tree: ProjectTree, manage: string): DjangoProject {
  const folder = parentOf(manage), variables: PythonVariables = new Map(), settings: string[] = [];
  const load = (module: string, importer: string) => {
    const [, dots, name] = /^(\.*)(.*)/.exec(module)!;
    const start = dots ? joinPath(importer, "../".repeat(dots.length)) : folder;
    const stem = resolve(start, name.replaceAll(".", "/"));
    const file = stem && (tree.read(stem + ".py") ?? tree.read(joinPath(stem, "__init__.py")));
    if (!file || settings.includes(file.path)) return;
    settings.push(file.path);
    readAssignments(file.path, file.text, variables, (other) => load(other, file.path));
  };
  const main = /DJANGO_SETTINGS_MODULE["'\]\s,=]+([\w.]+)["']/.exec(tree.read(manage)?.text ?? "");
  const module = main?.[1] ?? likelySettings(tree, folder);
  if (module) load(module, manage);
  const paths = (name: string) => pathsOf(variables, name, folder);
  return {
    folder,
    localePaths: variables.has("LOCALE_PATHS") ? paths("LOCALE_PATHS") : undefined,
    roots: [...paths("MEDIA_ROOT"), ...paths("STATIC_ROOT")]
      .filter((root) => !isWithin(root, folder)),
    settings: settings[0],
  };
}

/** Where only the environment names the module, it is the one that lists the apps. */
function likelySettings(tree: ProjectTree, folder: string): string | undefined {
  const named = tree.paths.filter((path) =>
    isWithin(folder, path) && /(?:^|\/)settings(?:\/\w+)?\.py$/.test(path)
  );
  const path = ownFiles(named).find((one) =>
    /^INSTALLED_APPS *=/m.test(tree.read(one)?.text ?? "")
  );
  return path &&
    relativePath(folder, path).replace(/(?:\/__init__)?\.py$/, "").replaceAll("/", ".");
}
