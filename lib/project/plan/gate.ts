// The one way by which a project command reaches the disk. What a command knows of a project is
// partly guessed, so nothing here rests on that: it looks at the file that would be replaced.

import {
  attempt,
  attemptAsync,
  CatalogError,
  catalogError,
  type Diagnostic,
  isError,
  quote,
  type Report,
} from "../../catalog/diagnostic.ts";
import { sameBytes } from "../../charset/same_bytes.ts";
import { isBlankFile } from "../../check/blank_file.ts";
import { withLevels } from "../../check/levels.ts";
import { isSource } from "../../extract/registry.ts";
import type { FileStatus, FileSystem } from "../../files/file_system.ts";
import { finalPath } from "../../files/final_path.ts";
import { ancestry, isWithin, lastName, parentOf } from "../../files/paths.ts";
import type { CatalogSyntax, CompiledSyntax } from "../../syntax/syntax.ts";
import { type CompiledFormat, SYNTAXES } from "../../syntax/syntaxes.ts";
import type { FileEdit, Mode } from "../jobs/job.ts";
import type { CatalogSet, ProjectPlace } from "../sets/catalog_set.ts";

export interface PlannedFile extends FileEdit {
  path: string;
  kind: "catalog" | "template" | "settings" | "export" | CompiledFormat;
  /** The set whose configuration gave the path. Undefined if the user did. */
  set?: CatalogSet | undefined;
}

/** A `stale` file has changed since it was read, and is left as it is. */
export type Verdict = "written" | "refused" | "stale";

export class Gate {
  private readonly files: FileSystem;
  private readonly mode: Mode;
  /** Where each of the project's catalogs and templates really is. */
  private readonly ownFiles: Set<string>;
  private readonly reached = new Map<string, string>();
  private readonly swept = new Set<string>();
  private readonly repositories = new Map<string, string>();
  private readonly warnedOf = new Set<string>();

  constructor(files: FileSystem, mode: Mode, sets: CatalogSet[] = []) {
    this.files = files;
    this.mode = mode;
    const own = sets.flatMap((
      { catalogs, template },
    ) => [...catalogs.map(({ path }) => path), ...template ? [template] : []]);
    this.ownFiles = new Set(mode === "check" ? [] : own.map((path) => this.reach(path)));
    this.tidyBeside(own);
  }

  /** Removes what an interrupted run has left in the folders of these files. */
  tidyBeside(paths: string[]): void {
    for (const path of this.mode === "write" ? paths : []) {
      const folder = parentOf(this.reach(path));
      if (!this.swept.has(folder)) this.files.removeLeftovers?.(folder);
      this.swept.add(folder);
    }
  }

  /** Refuses a whole plan in which a compiled file would replace a catalog, or another output. */
  requireOwnPlaces(outputs: { path: string; madeFrom: string }[]): void {
    const makers = new Map<string, string>();
    for (const { path: file, madeFrom } of outputs) {
      const real = this.reach(file), other = makers.get(real);
      makers.set(real, madeFrom);
      // A language may be a link to another, with its compiled file too.
      const isShared = other !== undefined && this.reach(other) !== this.reach(madeFrom);
      if (!isShared && !this.ownFiles.has(real) && real !== this.reach(madeFrom)) continue;
      const message = isShared
        ? `both ${quote(other)} and ${quote(madeFrom)} would be compiled to this file`
        : "this catalog would be replaced by a compiled one";
      const hint =
        'give each set a "domain" or an "output" of its own in msgkit.json, or name one folder';
      throw catalogError("project-layout", message, { file, hint });
    }
  }

  /** Refuses a file that the user named, if the project has, or will have, a catalog there. */
  requireNoneOwn(paths: string[]): void {
    const file = paths.find((path) => this.ownFiles.has(this.reach(path)));
    if (file === undefined) return;
    const hint = "choose another name";
    throw catalogError("foreign-output", "this would replace one of the project's catalogs", {
      file,
      hint,
    });
  }

  /** Writes the file, unless this is a dry run. A refusal comes with an error. */
  async pass(planned: PlannedFile, report: Report): Promise<Verdict> {
    const { files } = this, { path, kind, read, bytes } = planned;
    return await attemptAsync(async (): Promise<Verdict> => {
      this.requireReplaceable(planned, report);
      if (this.mode !== "write") return "written";
      const status = files.status(path);
      const now = status?.kind === "file" ? files.readFile(path, status) : undefined;
      let isStale = now && read ? !sameBytes(now, read) : now !== read;
      if (isStale) return "stale";
      // A catalog holds work that cannot be made again, so its new bytes must be on disk first.
      const durable = kind === "catalog" || kind === "settings";
      const mayReplace = () => !(isStale = !isUntouched(status, attempt(() => files.status(path))));
      await files.writeFile(path, bytes, { durable, mayReplace });
      return isStale ? "stale" : "written";
    }, report) ?? "refused";
  }

  /** For a file whose plan cannot be made again. */
  async passOrRefuse(planned: PlannedFile, warn?: Report): Promise<void> {
    const faults: Diagnostic[] = [];
    const verdict = await this.pass(
      planned,
      (found) => isError(found) ? faults.push(found) : warn?.(found),
    );
    if (verdict !== "written") {
      throw new CatalogError(verdict === "stale" ? [staleError(planned.path)] : faults);
    }
  }

  private requireReplaceable({ path: file, kind, read, set }: PlannedFile, report: Report): void {
    const real = this.reach(file),
      isOutside = set?.basis === "configured" && !isWithin(this.repositoryOf(set), real);
    if (read && kind !== "settings" && kind !== "export") {
      const syntax = kind === "catalog" || kind === "template" ? SYNTAXES.po : SYNTAXES[kind];
      const hasItsEnding = syntax.endings.some((ending) => real.toLowerCase().endsWith(ending));
      const isHarmless = hasItsEnding && !isOutside || holdsSyntax(syntax, read) ||
        isBlankFile(read) && !isOutside;
      // A .l10n.php has the name of source code, so its content must show that it is none.
      const isCode = isSource(real) && !(kind === "php" && holdsSyntax(syntax, read));
      if (!isHarmless || isCode) {
        const message = `this would replace ${quote(lastName(real))}, which is no ${
          syntax.endings[0]
        } file`;
        throw catalogError("foreign-output", message, {
          file,
          hint: "choose another place, or delete the file",
        });
      }
    }
    if (!isOutside) return;
    const message = "this lies outside the repository",
      hint = "if that is not meant, mend the path in msgkit.json";
    const warnings = withLevels<Diagnostic>([{
      severity: "warning",
      code: "outside-project",
      message,
      hint,
      file,
    }], set.config.checks);
    if (warnings.some(isError)) throw new CatalogError(warnings);
    if (!this.warnedOf.has(set.index + kind)) warnings.forEach(report);
    this.warnedOf.add(set.index + kind);
  }

  /** Without git, it is the folder of msgkit.json. */
  private repositoryOf({ top }: ProjectPlace): string {
    if (!this.repositories.has(top)) {
      const above = ancestry(this.reach(top));
      this.repositories.set(
        top,
        above.find((folder) => attempt(() => this.files.status(folder + ".git"))) ?? above[0],
      );
    }
    return this.repositories.get(top)!;
  }

  private reach(path: string): string {
    if (!this.reached.has(path)) this.reached.set(path, finalPath(this.files, path));
    return this.reached.get(path)!;
  }
}

export function staleError(file: string): Diagnostic {
  const message = "this file changed while msgkit was working on it, so it is left as it is";
  return { severity: "error", code: "file-changed", message, hint: "run the command again", file };
}

function isUntouched(before: FileStatus | undefined, now: FileStatus | undefined): boolean {
  return before?.size === now?.size && before?.modified?.getTime() === now?.modified?.getTime();
}

/** A script of nothing but comments would pass for a PO file, so there must be an entry. */
function holdsSyntax(
  syntax: CatalogSyntax & Pick<CompiledSyntax, "isOurs">,
  bytes: Uint8Array,
): boolean {
  if (syntax.isOurs) return syntax.isOurs(bytes);
  const catalog = attempt(() => syntax.read?.(bytes, {}));
  return catalog !== undefined && (syntax !== SYNTAXES.po || catalog.messages.length > 0);
}
