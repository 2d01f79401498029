import { UTF_8 } from "../../charset/utf8.ts";
import type { FileSystem } from "../file_system.ts";
import { ancestry, joinPath, lastName } from "../paths.ts";
import { trackedPaths } from "./tracked_paths.ts";
import { type IgnoreTest, ignoreTest } from "./ignore_patterns.ts";

interface RuleFile {
  /** The folder that the rules are relative to, from the repository's top: `""` or `"src/"`. */
  base: string;
  test: IgnoreTest;
}

/** What git ignores in one folder. Git itself is not run, as a build machine may lack it. */
export class IgnoreRules {
  private readonly files: FileSystem;
  /** This folder, from the repository's top. */
  private readonly prefix: string;
  /** The one that overrules the others comes last. */
  private readonly ruleFiles: RuleFile[];
  /** Tracked files and their folders, which no rule applies to. */
  private readonly tracked: () => Set<string>;
  /** Whether the folder is ignored itself, and only entered for the tracked files in it. */
  private readonly isIgnored: boolean;

  private constructor(
    files: FileSystem,
    prefix: string,
    ruleFiles: RuleFile[],
    tracked: () => Set<string>,
    isIgnored = false,
  ) {
    this.files = files;
    this.prefix = prefix;
    this.ruleFiles = ruleFiles;
    this.tracked = tracked;
    this.isIgnored = isIgnored;
  }

  /** The rules for a folder that the user named, and so wants read even if git ignores it. */
  static of(files: FileSystem, folder: string): IgnoreRules {
    const above = ancestry(files.realPath(folder)), here = ancestry(files.realPath("."))[0];
    // An unpacked archive has no repository, but should give the same messages as a clone.
    const top = above.find((path) => files.status(path + ".git")) ??
      (above.includes(here) ? here : above[0]);
    let rules = IgnoreRules.atTop(files, top);
    for (const path of above.slice(0, above.indexOf(top)).reverse()) {
      rules = rules.inside(lastName(path), path);
      if (rules.isIgnored) rules = IgnoreRules.atTop(files, path);
    }
    return rules;
  }

  private static atTop(files: FileSystem, top: string): IgnoreRules {
    // In a submodule or a second work tree, `.git` is a file that says where the folder is.
    const link = /^gitdir: *(.*)/.exec(readText(files, joinPath(top, ".git")))?.[1];
    const git = joinPath(top, link ?? ".git");
    const common = joinPath(git, readText(files, git + "/commondir").trim() || ".");
    const ruleFiles = [common + "/info/exclude", joinPath(top, ".gitignore")]
      .flatMap((path) => readRules(files, path, ""));
    let tracked: Set<string> | undefined;
    return new IgnoreRules(files, "", ruleFiles, () => tracked ??= readTracked(files, git, common));
  }

  ignores(name: string, isFolder: boolean): boolean {
    const path = this.prefix + name + (isFolder ? "/" : "");
    return this.matches(path) && !this.tracked().has(path);
  }

  /** The rules in the subfolder `name`, which is at `path`. */
  inside(name: string, path: string): IgnoreRules {
    const { files } = this, prefix = `${this.prefix}${name}/`;
    if (files.status(joinPath(path, ".git"))) return IgnoreRules.atTop(files, path);
    const ruleFiles = this.ruleFiles.concat(readRules(files, joinPath(path, ".gitignore"), prefix));
    return new IgnoreRules(files, prefix, ruleFiles, this.tracked, this.matches(prefix));
  }

  private matches(path: string): boolean {
    if (this.isIgnored) return true;
    for (const { base, test } of this.ruleFiles.toReversed()) {
      const verdict = test(path.slice(base.length));
      if (verdict !== undefined) return verdict;
    }
    return false;
  }
}

function readText(files: FileSystem, path: string): string {
  return files.status(path)?.kind === "file" ? UTF_8.decode(files.readFile(path)) : "";
}

function readRules(files: FileSystem, path: string, base: string): RuleFile[] {
  const text = readText(files, path);
  if (text === "") return [];
  return [{ base, test: ignoreTest(text) }];
}

function readTracked(files: FileSystem, git: string, common: string): Set<string> {
  if (!files.status(git + "/index")) return new Set();
  const hashBytes = /objectformat *= *sha256/i.test(readText(files, common + "/config")) ? 32 : 20;
  const tracked = new Set<string>();
  for (const path of trackedPaths(files.readFile(git + "/index"), hashBytes)) {
    // A submodule is listed like a file.
    for (const folder of ancestry(path)) tracked.add(folder);
    tracked.add(path);
  }
  return tracked;
}
