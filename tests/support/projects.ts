import { catalogError } from "../../lib/catalog/diagnostic.ts";
import { type FileSystem, projectStatus } from "../../lib/project/mod.ts";
import { entry, header } from "./catalogs.ts";
import { inMemory } from "./memory_files.ts";

const catalog = (language = "") =>
  header("UTF-8", language && `Language: ${language}\\n`) + entry("a", "b");

/** Each path may be followed by `=` and its header's language. */
export const project = (paths: string[], more = {}) =>
  inMemory({
    ...Object.fromEntries(paths.map((one) => [one.split("=")[0], catalog(one.split("=")[1])])),
    ...more,
  });

/** Each catalog's language and domain, and then the warnings. */
export async function seen(paths: string[], more = {}, options = {}) {
  const { catalogs, diagnostics } = await projectStatus(project(paths, more).files, options);
  return catalogs.map(({ language, domain }) => `${language} ${domain}`)
    .concat(diagnostics.map(({ message }) => message));
}

export const config = (...sets: object[]) => ({
  "msgkit.json": JSON.stringify({ version: 1, sets }),
});

/** The same files, but a folder cannot be listed or entered, or a file cannot be reached. */
export function withClosed(files: FileSystem, closed: string): FileSystem {
  const real = files.realPath(closed), isFolder = files.status(closed)?.kind === "folder";
  const refuse = (file: string) => {
    throw catalogError("cannot-read", "cannot read: permission denied", { file });
  };
  const isBehind = (path: string) => files.realPath(path).startsWith(isFolder ? real + "/" : real);
  return {
    ...files,
    status: (path) => isBehind(path) ? refuse(path) : files.status(path),
    readFolder: (path) => files.realPath(path) === real ? refuse(path) : files.readFolder(path),
  };
}

/** An entry below its references. */
export const at = (references: string, msgid: string, msgstr = "") =>
  `#: ${references}\n${entry(msgid, msgstr)}`;

/** The msgids of a catalog's live messages. */
export const msgidsOf = (text: string) => [...text.matchAll(/^msgid "(.+)"/gm)].map(([, id]) => id);
