// The files that WordPress loads beside an MO file.

import { attempt, type Diagnostic, quote } from "../../catalog/diagnostic.ts";
import { isLive, messageKey } from "../../catalog/message.ts";
import { counted } from "../../catalog/text.ts";
import { withLevels } from "../../check/levels.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { joinPath, leadsOut, relativePath, withForwardSlashes } from "../../files/paths.ts";
import { within } from "../../files/within.ts";
import { phpFileFor } from "../../syntax/php/syntax.ts";
import type { CompiledFormat } from "../../syntax/syntaxes.ts";
import { type CatalogSet, hasTemplateFile, type ProjectCatalog } from "../sets/catalog_set.ts";
import { readCatalogFile, readKnownCatalog } from "../sets/read_catalog.ts";
import { wordPressPackageAround } from "../sets/wordpress_package.ts";
import { md5 } from "./md5.ts";

interface Companion {
  format: CompiledFormat;
  output: string;
  /** The messages that it is for, if not all. */
  keys?: string[];
}

/** The keys of each script's messages, by its path within the plug-in or theme. */
type Scripts = Map<string, string[]>;

/** `script` is its handle, or the MD5 of its path. WordPress leaves its own domain out. */
export function jedFileName({ domain, language }: ProjectCatalog, script: string): string {
  return `${domain === "default" ? "" : domain + "-"}${language}-${script}.json`;
}

/** Reads each template once, however many languages follow it. */
export class WordPressFiles {
  readonly warnings: Diagnostic[] = [];
  private readonly files: FileSystem;
  private readonly scripts = new Map<string, Scripts>();

  constructor(files: FileSystem) {
    this.files = files;
  }

  /** Only msgkit.json asks for these: by a guess, `--frozen` would fail where nobody wants them. */
  beside(moFile: string, catalog: ProjectCatalog, set: CatalogSet): Companion[] {
    const wanted = set.basis === "configured" && set.config.wordpressFiles || [];
    const php: Companion[] = [{ format: "php", output: phpFileFor(moFile) }];
    const scripts = wanted.includes("jed") ? [...this.scriptsOf(catalog, set)] : [];
    return (wanted.includes("php") ? php : []).concat(scripts.map(([path, keys]) => ({
      format: "jed",
      output: moFile.replace(/[^/\\]*$/, () => jedFileName(catalog, md5(path))),
      keys,
    })));
  }

  /** A catalog may lack references, or have old ones, so the template's count if there is one. */
  private scriptsOf(catalog: ProjectCatalog, set: CatalogSet): Scripts {
    const file = hasTemplateFile(this.files, set) ? set.template! : catalog.path;
    if (!this.scripts.has(file)) this.scripts.set(file, this.read(file, set));
    return this.scripts.get(file)!;
  }

  private read(file: string, set: CatalogSet): Scripts {
    const { files } = this, scripts: Scripts = new Map(), unbuilt: string[] = [];
    // A catalog's faults are for its own job to report.
    const messages = attempt(
      () => readKnownCatalog(readCatalogFile(files, file), file),
      (fault) => void (file === set.template && this.warnings.push(fault)),
    )?.messages ?? [];
    const inPackage = pathReader(files, set);
    for (const message of messages.filter(isLive)) {
      const paths = [...new Set(message.references.flatMap(inPackage))];
      for (const path of paths.filter((path) => path.endsWith(".js"))) {
        if (!scripts.has(path)) scripts.set(path, []);
        scripts.get(path)!.push(messageKey(message));
      }
      if (paths.length > 0 && paths.every(needsBuilding)) unbuilt.push(paths[0]);
    }
    if (unbuilt.length > 0) {
      this.warnings.push(...withLevels([unbuiltWarning(unbuilt, file)], set.config.checks));
    }
    return scripts;
  }
}

/** Gives the script that a reference names, if it does, as WordPress spells it for its MD5. */
function pathReader(files: FileSystem, set: CatalogSet): (reference: string) => string[] {
  const { sources } = set.config;
  const root = wordPressPackageAround(within(files, set.top), set.folder)?.folder;
  const start = sources ? sources.referencesFrom ?? "." : root ?? ".";
  return (reference) => {
    const name = withForwardSlashes(reference).replace(/:\d+$/, "");
    if (!/\.(?:[jt]sx?|vue|svelte)$/.test(name)) return [];
    const path = relativePath(root ?? start, joinPath(start, name));
    return leadsOut(path) ? [] : [path.replace(/\.min\.js$/, ".js")];
  };
}

function needsBuilding(path: string): boolean {
  return !path.endsWith(".js") || /(?:^|\/)src\//.test(path);
}

function unbuiltWarning(paths: string[], file: string): Diagnostic {
  return {
    severity: "warning",
    code: "script-unbuilt",
    message: `no built script is known for ${
      counted(paths.length, "message")
    } from sources such as ${quote(paths[0])}`,
    hint: 'WordPress goes by the file that it loads: name that under "include" in msgkit.json',
    file,
  };
}
