import { splitReference } from "../../../catalog/reference.ts";
import { globTest } from "../../../files/glob.ts";
import { foldersUpFrom } from "../../../files/paths.ts";
import type { Evidence } from "../evidence.ts";
import type { ProjectTree } from "../project_tree.ts";
import { resolve, resolveAll } from "./tree_paths.ts";

const SAMPLE_SIZE = 300;

/** The first file that each message refers to, for an even sample of the messages. */
export function referredFiles({ messages }: Evidence): string[] {
  const step = Math.ceil(messages.length / SAMPLE_SIZE);
  return messages.filter(({ references }, index) => index % step === 0 && references.length > 0)
    .map(({ references }) => splitReference(references[0]).file);
}

/** The globs that fit no file that a message refers to. The catalogs show that the rest are read. */
export function withoutReferred(globs: string[], { messages }: Evidence, start: string): string[] {
  const files = messages.flatMap(({ references }) =>
    references.map((one) => splitReference(one).file)
  );
  const paths = resolveAll(start, [...new Set(files)]);
  return globs.filter((glob) => !paths.some(globTest([glob])));
}

/** The folder from which most references lead to a file: `usual`, unless another does better. */
export function referenceStart(tree: ProjectTree, set: Evidence, usual: string): string {
  const files = [...new Set(referredFiles(set))];
  const hits = (folder: string) =>
    files.filter((file) => tree.has(resolve(folder, file) ?? "")).length;
  return [usual, ...foldersUpFrom(set.folder)].map((folder) => ({ folder, hits: hits(folder) }))
    .reduce((best, next) => next.hits > best.hits ? next : best).folder;
}
