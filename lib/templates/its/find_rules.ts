import { CatalogError, catalogError, type Diagnostic, quote } from "../../catalog/diagnostic.ts";
import { joinPath } from "../../files/paths.ts";
import { builtInLocatingRules, builtInRules, metainfoRules } from "./built_in.ts";
import { locateTarget, type LocatingRule, parseLocatingRules } from "./locate.ts";
import { type ItsRules, parseItsRules } from "./rules.ts";
import type { ItsSearch } from "./search.ts";
import type { XmlFile } from "./xml/parse.ts";

/** Finds the ITS rules for documents. Installed rules come before the built-in ones. */
export class ItsRuleFinder {
  private readonly search: ItsSearch | undefined;
  private readonly onWarning: (warning: Diagnostic) => void;
  private readonly folders: string[];
  private installed: LocatingRule[] | undefined;

  constructor(search: ItsSearch | undefined, onWarning: (warning: Diagnostic) => void) {
    this.search = search;
    this.onWarning = onWarning;
    this.folders = search?.folders().filter((folder) => this.namesIn(folder).length > 0) ?? [];
  }

  /**
   * Undefined if no locating rule fits the document's name (less `.in`) and root element. A
   * `language` picks rules by name instead: Glade, GSettings, AppData or MetaInfo are built in.
   * `xml` is asked for only if a rule depends on the root.
   *
   * @throws {CatalogError} if the rules cannot be read, or a fitting document is malformed.
   */
  find(
    file: string,
    xml: () => XmlFile,
    language: string | undefined,
  ): ItsRules | undefined {
    const { folders } = this;
    this.installed ??= folders.flatMap((folder) => this.locatingRulesIn(folder));
    const target = locateTarget([...this.installed, ...builtInLocatingRules()], {
      baseName: file.split(/[\\/]/).at(-1)!,
      language,
      root: () => xml().root,
    });
    if (target === undefined) return undefined;
    const pinned = target === "metainfo.its" && this.search?.metainfo;
    if (pinned) return metainfoRules(pinned);
    const path = folders.map((folder) => joinPath(folder, target))
      .find((path) => this.search!.files.status(path));
    const rules = path === undefined ? builtInRules(target) : this.readRules(path);
    if (rules) return rules;
    const message = `a locating rule names ${quote(target)}, which does not exist`;
    throw catalogError("its-rules-missing", message, {
      file,
      hint: `looked in ${folders.join(", ")}`,
    });
  }

  readRules(file: string): ItsRules {
    return parseItsRules(this.search!.files.readFile(file), { file, onWarning: this.onWarning });
  }

  /** A search path may well hold folders that are missing or closed to the user. */
  private namesIn(folder: string): string[] {
    try {
      return this.search!.files.readFolder(folder);
    } catch (error) {
      if (error instanceof CatalogError) return [];
      throw error;
    }
  }

  private locatingRulesIn(folder: string): LocatingRule[] {
    const { onWarning } = this;
    return this.namesIn(folder).filter((name) => name.endsWith(".loc")).flatMap((name) => {
      const file = joinPath(folder, name);
      try {
        return parseLocatingRules(this.search!.files.readFile(file), { file, onWarning });
      } catch (error) {
        // Another package's broken file must not stop this build.
        if (!(error instanceof CatalogError)) throw error;
        for (const found of error.diagnostics) onWarning({ ...found, severity: "warning" });
        return [];
      }
    });
  }
}
