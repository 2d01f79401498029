// Folders and files that are no part of a project's own program.

import { lazy } from "../../catalog/lazy.ts";
import { globTest } from "../../files/glob.ts";
import { oncePerPath } from "../../files/path_memo.ts";
import { foldersUpFrom, lastName, parentOf } from "../../files/paths.ts";

/** Catalogs in these are not the project's, for this reason. */
const FOREIGN = [
  ["test fixtures", /^_*(?:tests?|test[-_]?(?:data|files|suite)|specs?|fixtures?|e2e)_*$/i],
  [
    "vendored code",
    /^(?:_?vendor(?:ed|s)?|(?:third|3rd)[-_]?party|subprojects|(?:site|dist)-packages|bower_components)$/i,
  ],
  ["build output", /^(?:_?build|builddir|dist|target)$/],
] as const;

/** These may have catalogs of their own, but their code is not that of the sets outside them. */
const SIDE_WORK = [
  /^(?:.*[-_.])?(?:tests?|testing|specs?|fixtures?|mocks?|examples?|samples?|demos?)_*$/i,
  /^(?:t|tests?[-_].*|cypress|bench(?:es|marks?)?|fuzz|sandbox|coverage)$/i,
  /^(?:docs?|documentation|external|deps|contrib)$/i,
];

/** The outermost folder on a path that is foreign to the project, and why. */
export function foreignFolderOf(path: string): { reason: string; folder: string } | undefined {
  for (const folder of foldersUpFrom(path).reverse()) {
    const [reason] = FOREIGN.find(([, names]) => names.test(lastName(folder))) ?? [];
    if (reason) return { reason, folder };
  }
  return undefined;
}

export function isSideFolder(name: string): boolean {
  return foreignFolderOf(name) !== undefined || SIDE_WORK.some((names) => names.test(name));
}

/** The paths that are in no folder of tests, examples or others' code, the nearest to the top first. */
export function ownFiles(paths: string[]): string[] {
  const depth = (path: string) => path.split("/").length;
  return paths
    .filter((path) => !foldersUpFrom(parentOf(path)).some((one) => isSideFolder(lastName(one))))
    .sort((a, b) => depth(a) - depth(b));
}

const sideFiles = lazy(() =>
  ["*.min.*", "*-min.js", "*.test.*", "*.spec.*", "*_test.*", "test_*.py"]
    .map((glob) => ({ glob, fits: globTest([glob]) }))
);

/** A glob for the files that are named like this test or minified file, if it is one. */
export const sideFileGlob: (path: string) => string | undefined = oncePerPath((path) => {
  const name = lastName(path);
  return sideFiles().find(({ fits }) => fits(name))?.glob;
});
