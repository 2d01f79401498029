import { splitReference } from "../../../catalog/reference.ts";
import type { FoundSet } from "../found_set.ts";
import type { TreeIndex } from "./tree_index.ts";
import { foldersUpFrom, resolve } from "./tree_paths.ts";

const SAMPLE_SIZE = 300;

/** The first file that each message refers to, for an even sample of the messages. */
export function referredFiles({ messages }: FoundSet): string[] {
  const step = Math.ceil(messages.length / SAMPLE_SIZE);
  return messages.filter(({ references }, index) => index % step === 0 && references.length > 0)
    .map(({ references }) => splitReference(references[0]).file);
}

/** The folder from which most references lead to a file: `usual`, unless another does better. */
export function referenceStart(tree: TreeIndex, set: FoundSet, usual: string): string {
  const files = [...new Set(referredFiles(set))];
  const hits = (folder: string) =>
    files.filter((file) => tree.has(resolve(folder, file) ?? "")).length;
  return [usual, ...foldersUpFrom(set.folder)].map((folder) => ({ folder, hits: hits(folder) }))
    .reduce((best, next) => next.hits > best.hits ? next : best).folder;
}
