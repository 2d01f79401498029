import { groupBy } from "../../catalog/group_by.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { foldersUpFrom, joinPath, lastName, parentOf } from "../../files/paths.ts";
import { TextSearch } from "../search/text_search.ts";
import { visibleFiles } from "../sources/project_files.ts";
import { readAnyText } from "../sources/source_text.ts";

export interface TextFile {
  path: string;
  folder: string;
  text: string;
}

/** A project's files, indexed once for all its sets. Its top is the current folder of `files`. */
export class ProjectTree {
  readonly files: FileSystem;
  /** Every file that is not hidden and that git does not ignore, sorted in each folder. */
  readonly paths: string[];
  readonly search: TextSearch;
  private readonly byFolder: Map<string, string[]>;
  private readonly byName: Map<string, string[]>;
  private readonly known: Set<string>;
  private readonly texts = new Map<string, string | undefined>();
  private readonly answers = new Map<unknown, Map<string, unknown>>();

  constructor(files: FileSystem, paths: string[] = visibleFiles(files, ".")) {
    this.files = files;
    this.paths = paths;
    this.search = new TextSearch(files);
    this.byFolder = groupBy(paths, parentOf);
    this.byName = groupBy(paths, lastName);
    this.known = new Set([".", ...paths, ...[...this.byFolder.keys()].flatMap(foldersUpFrom)]);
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
      const text = mayExist ? readAnyText(this.files, path) : undefined;
      this.texts.set(path, text?.replaceAll("\r\n", "\n"));
    }
    const text = this.texts.get(path);
    return text === undefined ? undefined : { path, folder: parentOf(path), text };
  }

  /** The files of these names in a folder and in those above it, nearest first. */
  above(folder: string, ...names: string[]): TextFile[] {
    return foldersUpFrom(folder).flatMap((one) =>
      names.flatMap((name) => this.read(joinPath(one, name)) ?? [])
    );
  }

  /** What `work` gives for a path or another name, worked out once for all sets. */
  once<Answer>(work: (tree: ProjectTree, path: string) => Answer, path = "."): Answer {
    const answers = this.answers.get(work) ?? new Map<string, unknown>();
    this.answers.set(work, answers);
    if (!answers.has(path)) answers.set(path, work(this, path));
    return answers.get(path) as Answer;
  }
}
