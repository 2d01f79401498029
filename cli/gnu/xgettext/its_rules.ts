import { CatalogError, catalogError, quote } from "../../../lib/catalog/diagnostic.ts";
import { builtInLocatingRules, builtInRules } from "../../../lib/templates/its/built_in.ts";
import {
  locateTarget,
  type LocatingRule,
  parseLocatingRules,
} from "../../../lib/templates/its/locate.ts";
import { type ItsRules, parseItsRules } from "../../../lib/templates/its/rules.ts";
import { parseXml, type XmlFile } from "../../../lib/templates/its/xml/parse.ts";
import { inFolder, IS_WINDOWS, splitPath } from "../../io/paths.ts";
import { type InputFile, readFile, statIfPresent } from "../../io/read_file.ts";
import type { Reporter } from "../../report/reporter.ts";

export interface ItsChoice {
  /** `-L NAME`: picks locating rules by name, in any letter case, instead of by the file's name. */
  language?: string | undefined;
  /** `--its FILE`: the rules themselves, so that nothing is searched for. */
  itsFile?: string | undefined;
}

/**
 * The rules to give `extractXml` for a document, or undefined if no locating rule fits its name
 * (less `.in`) and root element. Installed rules come before the built-in ones, which `-L` knows as
 * Glade, GSettings, AppData and MetaInfo. Load this module with `await import()`: it needs npm code.
 *
 * @throws {CatalogError} if the rules cannot be read, or a fitting document is malformed.
 */
export function findItsRules(
  document: InputFile,
  { language, itsFile }: ItsChoice,
  reporter: Reporter,
): ItsRules | undefined {
  if (itsFile !== undefined) return readRules(itsFile, parseItsRules, reporter);
  const folders = ruleFolders();
  installed ??= folders.flatMap((folder) => locatingRulesIn(folder, reporter));
  let xml: XmlFile | undefined;
  const target = locateTarget([...installed, ...builtInLocatingRules()], {
    baseName: splitPath(document.name)[1],
    language,
    root: () => (xml ??= parseXml(document.bytes, document.name)).root,
  });
  if (target === undefined) return undefined;
  const path = folders.map((folder) => inFolder(folder, target)).find((path) =>
    statIfPresent(path)
  );
  const rules = path === undefined
    ? builtInRules(target)
    : readRules(path, parseItsRules, reporter);
  if (rules) return rules;
  const message = `a locating rule names ${quote(target)}, which does not exist`;
  const hint = `looked in ${folders.join(", ")}`;
  throw catalogError("its-rules-missing", message, { file: document.name, hint });
}

/** Read once, however many documents a run has. */
let installed: LocatingRule[] | undefined;

/** The folders that exist of those that GNU searches, in its order. */
function ruleFolders(): string[] {
  const list = (name: string) =>
    Deno.env.get(name)?.split(IS_WINDOWS ? ";" : ":").filter(Boolean) ?? [];
  const chosen = Deno.env.get("GETTEXTDATADIR");
  return [
    // Packages such as polkit put their rules where the system's gettext would look.
    ...chosen ? [chosen] : IS_WINDOWS ? [] : ["/usr/share/gettext"],
    ...list("GETTEXTDATADIRS"),
    ...list("XDG_DATA_DIRS").map((folder) => inFolder(folder, "gettext")),
    ...chosen ? [chosen + "-1.0"] : [],
  ].map((folder) => inFolder(folder, "its")).filter((folder) => namesIn(folder).length > 0);
}

/** A search path may well hold folders that are missing or closed to the user. */
function namesIn(folder: string): string[] {
  try {
    return Array.from(Deno.readDirSync(folder), ({ name }) => name);
  } catch (error) {
    if (error instanceof Deno.errors.NotCapable) throw error;
    return [];
  }
}

function locatingRulesIn(folder: string, reporter: Reporter): LocatingRule[] {
  return namesIn(folder).filter((name) => name.endsWith(".loc")).flatMap((name) => {
    try {
      return readRules(inFolder(folder, name), parseLocatingRules, reporter);
    } catch (error) {
      // Another package's broken file must not stop this build.
      if (!(error instanceof CatalogError)) throw error;
      reporter.reportAll(error.diagnostics.map((found) => ({ ...found, severity: "warning" })));
      return [];
    }
  });
}

function readRules<Rules>(
  path: string,
  parse: (...input: Parameters<typeof parseItsRules>) => Rules,
  reporter: Reporter,
): Rules {
  const { name, bytes } = readFile(path);
  return parse(bytes, { file: name, onWarning: reporter.report });
}
