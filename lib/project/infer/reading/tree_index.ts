import { groupBy } from "../../../catalog/group_by.ts";
import { joinPath, lastName, parentOf } from "../../../files/paths.ts";
import { readAnyText } from "../../sources/source_text.ts";
import type { Tree } from "../found_set.ts";
import { foldersUpFrom } from "./tree_paths.ts";

const BEGINNING_SIZE = 100_000;

export interface TextFile {
  path: string;
  folder: string;
  text: string;
}

/** An index of a tree, which all its sets share. No file is read twice. */
export class TreeIndex {
  private readonly tree: Tree;
  private readonly byFolder: Map<string, string[]>;
  private readonly byName: Map<string, string[]>;
  private readonly known: Set<string>;
  private readonly texts = new Map<string, string | undefined>();
  private readonly answers = new Map<unknown, Map<string, unknown>>();

  constructor(tree: Tree) {
    this.tree = tree;
    this.byFolder = groupBy(tree.paths, parentOf);
    this.byName = groupBy(tree.paths, lastName);
    this.known = new Set([".", ...tree.paths, ...[...this.byFolder.keys()].flatMap(foldersUpFrom)]);
  }

  /** Whether this is one of the tree's files, or a folder with some. */
  has(path: string): boolean {
    return this.known.has(path);
  }

  filesIn(folder: string): string[] {
    return this.byFolder.get(folder) ?? [];
  }

  named(name: string): string[] {
    return this.byName.get(name) ?? [];
  }

  /** With Unix line ends. Hidden files can be read too. */
  read(path: string): TextFile | undefined {
    if (!this.texts.has(path)) {
      const mayExist = this.has(path) || lastName(path).startsWith(".");
      const text = mayExist ? readAnyText(this.tree.files, path) : undefined;
      this.texts.set(path, text?.replaceAll("\r\n", "\n"));
    }
    const text = this.texts.get(path);
    return text === undefined ? undefined : { path, folder: parentOf(path), text };
  }

  /** The first lines of a file that may be large, and that only one set asks for. */
  beginning(path: string): string {
    const text = readAnyText(this.tree.files, path) ?? "";
    return text.slice(0, BEGINNING_SIZE).replaceAll("\r\n", "\n");
  }

  /** The files of these names in a folder and in those above it, nearest first. */
  above(folder: string, ...names: string[]): TextFile[] {
    return foldersUpFrom(folder).flatMap((one) =>
      names.flatMap((name) => this.read(joinPath(one, name)) ?? [])
    );
  }

  /** What `work` gives for a path, worked out once for all sets. */
  once<Answer>(work: (tree: TreeIndex, path: string) => Answer, path = "."): Answer {
    const answers = this.answers.get(work) ?? new Map<string, unknown>();
    this.answers.set(work, answers);
    if (!answers.has(path)) answers.set(path, work(this, path));
    return answers.get(path) as Answer;
  }
}
