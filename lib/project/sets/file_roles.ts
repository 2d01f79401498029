// What a file named .po or .pot is, where its ending misleads.

import { attempt } from "../../catalog/diagnostic.ts";
import { isLive } from "../../catalog/message.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { lastName, parentOf } from "../../files/paths.ts";
import { languageOfPath } from "../../locale/language_of_path.ts";
import {
  isKnownLanguage,
  isUnmistakableLanguage,
  isUsualSourceLanguage,
  primaryCode,
} from "../../locale/names.ts";
import { peekFileField, peekText } from "./peek_header.ts";
import { readCatalogFile, readKnownCatalog } from "./read_catalog.ts";
import { wordPressPackageAround } from "./wordpress_package.ts";

const PO_KEYWORD = /(?<![\w-])msg(?:id|str|ctxt)[\w[\]]*\s*"/;
const NEITHER_BLANK_NOR_COMMENT = /^[ \t\uFFFD]*[^#\s\uFFFD]/m;

/** True too for a catalog that is empty, has faults or cannot be read, so that those get reported. */
export function mayBePoFile(files: FileSystem, path: string): boolean {
  const text = attempt(() => peekText(readCatalogFile(files, path))) ?? "";
  return PO_KEYWORD.test(text) || !NEITHER_BLANK_NOR_COMMENT.test(text);
}

/** Whether a file is no set's, whatever pattern it fits. One named for a language is a ruined catalog. */
export function isOtherKindOfFile(files: FileSystem, path: string): boolean {
  return languageOfPath(path.replace(/\.pot$/, "")) === undefined &&
    (!mayBePoFile(files, path) || isTemplateCopy(files, path));
}

/** Many WordPress plug-ins ship their template a second time, as DOMAIN.po. */
export function isTemplateCopy(files: FileSystem, path: string): boolean {
  if (!path.endsWith(".po")) return false;
  const language = peekFileField(files, path, "Language") ?? "";
  if (isKnownLanguage(language) && !isUsualSourceLanguage(language)) return false;
  const domain = wordPressPackageAround(files, parentOf(path))?.textDomain;
  return domain !== undefined && lastName(path) === domain + ".po" && !hasTranslations(files, path);
}

/** Whether a file is a template, and not the catalog of the `language` that its path gives. */
export function isTemplateFile(files: FileSystem, path: string, language: string): boolean {
  if (!path.endsWith(".pot")) return false;
  if (primaryCode(peekFileField(files, path, "Language") ?? "") === primaryCode(language)) {
    return false;
  }
  return isUsualSourceLanguage(language)
    ? !hasTranslations(files, path)
    : !isUnmistakableLanguage(language);
}

/** Copies of the msgids do not count, as some tools fill a template with them. */
export function hasTranslations(files: FileSystem, path: string): boolean {
  const messages = attempt(() => readKnownCatalog(readCatalogFile(files, path), path))?.messages ??
    [];
  return messages.some((message) =>
    isLive(message) && !["", message.msgid].includes(message.msgstr[0])
  );
}
