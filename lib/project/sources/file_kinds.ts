import { CatalogError, type Diagnostic } from "../../catalog/diagnostic.ts";
import { kdeXmlKind, mayBeTemplate, templateSigns } from "../../extract/embedded/recognize.ts";
import { isCatalogLanguage, languageOfFile } from "../../extract/registry.ts";
import { lastName } from "../../files/paths.ts";

const XML_SOURCE = /\.(?:ui|glade|kcfg|(?:metainfo|appdata|gschema)\.xml)(?:\.in)*$/i;

const DOCUMENT = /\.(?:md|rst|adoc)$/i;

export function isDocument(path: string): boolean {
  return DOCUMENT.test(path);
}

/** Files that quote code or messages, and build descriptions that only look like sources. */
const NOT_SOURCES = [
  DOCUMENT,
  /\.(?:pot?~?|g?mo|patch|diff|orig|rej|map|log)$/i,
  /^(?:changelog|news)(?:[-.]\d.*|\.txt)?$/i,
  /^(?:meson\.build|configure\.ac|go\.mod)$/,
];

/** Whether a file of this name could be where a message comes from, whatever its language. */
export function couldHoldMessages(path: string): boolean {
  return !NOT_SOURCES.some((pattern) => pattern.test(lastName(path)));
}

/** The error for a file in a language that is known, but has no reader. */
export function refusalOf(path: string): Diagnostic | undefined {
  try {
    return void languageOfFile(path, true);
  } catch (error) {
    if (error instanceof CatalogError) return error.diagnostics[0];
    throw error;
  }
}

/** Whether a file of this name is read when it is found in a folder. */
export function isSource(path: string): boolean {
  if (refusalOf(path)) return false;
  const language = languageOfFile(path, true);
  return language === undefined ? XML_SOURCE.test(path) : !isCatalogLanguage(language);
}

/** Whether a file that {@link isSource} leaves out is read for what it holds. */
export function isSourceByContent(
  path: string,
  text: () => string,
  keywords: readonly string[] | undefined,
): boolean {
  return mayBeTemplate(path)
    ? couldHoldMessages(path) && templateSigns(text(), keywords) !== undefined
    : kdeXmlKind(path, text) !== undefined;
}
