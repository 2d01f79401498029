// A commit's catalogs, as git has them.

import { catalogError, type Diagnostic, quote } from "../../../lib/catalog/diagnostic.ts";
import { finalPath } from "../../../lib/files/final_path.ts";
import { foldersUpFrom, isWithin, joinPath, relativePath } from "../../../lib/files/paths.ts";
import type { EarlierFiles, ExplainAbsent } from "../../../lib/project/commands/diff.ts";
import { HOST_FILES } from "../../io/host_files.ts";
import { runProgram } from "../../io/run_program.ts";
import { toBytes } from "../../io/streams.ts";

const WITHOUT_GIT = "to compare two files without git, run msgkit diff OLD.po NEW.po";
const SUBMODULE_MODE = "160000", LINK_MODE = "120000";

interface TreeEntry {
  mode: string;
  id: string;
}

/** The revision, in the repository that holds `folder`. */
export async function openRevision(
  revision: string,
  folder: string,
): Promise<{ earlier: EarlierFiles; explainAbsent: ExplainAbsent }> {
  const top = await findTop(folder), tree = await readTree(top, revision);
  const here = HOST_FILES.realPath(".");
  // A sparse checkout lacks files that nobody deleted.
  const unchecked = new Set(
    records(await git(top, ["ls-files", "-t", "-z"])).flatMap((row) =>
      row[0] === "S" ? row.slice(2) : []
    ),
  );
  const nameInTree = (path: string) => relativePath(top, finalPath(HOST_FILES, path));
  const isForeign = (path: string) =>
    !isWithin(top, finalPath(HOST_FILES, path)) ||
    foldersUpFrom(nameInTree(path)).some((name) => tree.get(name)?.mode === SUBMODULE_MODE);
  return {
    earlier: {
      paths: [...tree]
        .filter(([name, { mode }]) =>
          /\.pot?$/i.test(name) && mode !== LINK_MODE && !unchecked.has(name)
        )
        .map(([name]) => relativePath(here, joinPath(top, name))),
      read: (paths) => readBlobs(top, paths.map((path) => tree.get(nameInTree(path))?.id)),
    },
    async explainAbsent(paths) {
      const own = paths.filter((path) => !isForeign(path) && HOST_FILES.status(path));
      const ignored = await ignoredOf(top, own.map(nameInTree));
      return [
        ...paths.filter(isForeign).map(foreignError),
        ...own.filter((path) => ignored.has(nameInTree(path))).map(ignoredWarning),
      ];
    },
  };
}

function foreignError(file: string): Diagnostic {
  const message = "not compared, as it is in a submodule or outside the repository";
  const hint = "name its folder first, or alone";
  return { severity: "error", code: "no-earlier-version", message, hint, file };
}

function ignoredWarning(file: string): Diagnostic {
  const message = "not compared, as git ignores it";
  return { severity: "warning", code: "no-earlier-version", message, file };
}

function askGit(folder: string, args: string[], input?: string) {
  return runProgram(["git", "-C", folder, ...args], {
    capture: true,
    input: input === undefined ? undefined : toBytes(input),
    hint: WITHOUT_GIT,
  });
}

async function git(folder: string, args: string[], input?: string): Promise<Uint8Array> {
  const { status, output } = await askGit(folder, args, input);
  if (status === 0) return output;
  throw catalogError("program-failed", `git ${args[0]} failed with status ${status}`);
}

function decode(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes);
}

function records(output: Uint8Array): string[] {
  return decode(output).split("\0").slice(0, -1);
}

async function findTop(folder: string): Promise<string> {
  const { status, output } = await askGit(folder, ["rev-parse", "--show-toplevel"]);
  if (status === 0) return HOST_FILES.realPath(decode(output).replace(/\n$/, ""));
  const message = "git finds no working tree here, so there is nothing to compare with";
  throw catalogError("no-earlier-version", message, {
    file: folder === "." ? undefined : folder,
    hint: WITHOUT_GIT,
  });
}

async function readTree(top: string, revision: string): Promise<Map<string, TreeEntry>> {
  // On standard input, a name that starts with a dash cannot be taken for an option.
  const answer = /[\0\r\n]/.test(revision)
    ? ""
    : decode(await git(top, ["cat-file", "--batch-check"], revision + "\n"));
  const id = /^([\da-f]+) (?:commit|tag|tree) \d+\n$/.exec(answer)?.[1];
  if (id === undefined) {
    const hint = revision === "HEAD"
      ? "make a first commit"
      : "name one commit, branch or tag; a shallow clone may have to fetch it first";
    throw catalogError("no-earlier-version", `git knows no revision ${quote(revision)}`, { hint });
  }
  return new Map(
    records(await git(top, ["ls-tree", "-r", "-z", id])).map((row) => {
      const tab = row.indexOf("\t"), [mode, , id] = row.slice(0, tab).split(" ");
      return [row.slice(tab + 1), { mode, id }];
    }),
  );
}

/** One process gives them all, each as a line `ID blob SIZE`, the content and a newline. */
async function readBlobs(
  top: string,
  ids: (string | undefined)[],
): Promise<(Uint8Array | undefined)[]> {
  const output = await git(
    top,
    ["cat-file", "--batch"],
    ids.map((id) => id ? id + "\n" : "").join(""),
  );
  let at = 0;
  return ids.map((id) => {
    if (id === undefined) return undefined;
    const start = output.indexOf(0x0a, at) + 1;
    const size = / blob (\d+)\n$/.exec(decode(output.subarray(at, start)))?.[1];
    if (size === undefined) throw catalogError("no-earlier-version", `git lacks the object ${id}`);
    at = start + Number(size) + 1;
    return output.subarray(start, at - 1);
  });
}

async function ignoredOf(top: string, names: string[]): Promise<Set<string>> {
  if (names.length === 0) return new Set();
  const input = names.map((name) => `./${name}\0`).join("");
  // Its status is 1 if none is ignored.
  const { output } = await askGit(top, ["check-ignore", "--stdin", "-z"], input);
  return new Set(records(output).map((name) => name.slice("./".length)));
}
