import { pluralRule } from "../../mod.ts";

const LOCALE = /^([a-z]{2,3})(?:[_-][A-Z][a-z]{3})?(?:[_-](?:[A-Za-z]{2}|\d{3}))?(?:@\w+)?$/;

/** The language in `de/LC_MESSAGES/app.po`, `de.po`, `de/app.po` or `app-de.po`. */
export function languageOfPath(file: string): string | undefined {
  const [name, folder = "", above = ""] = file.replace(/\.po$/i, "").split(/[\\/]/).reverse();
  if (folder === "LC_MESSAGES") return [above].find(isLanguage);
  const endings = [...name.matchAll(/[-._]/g)].map(({ index }) => name.slice(index + 1));
  return [name, folder, ...endings].find(isLanguage);
}

function isLanguage(name: string): boolean {
  const code = LOCALE.exec(name)?.[1];
  if (code === undefined) return false;
  // Among the three-letter codes that have a name are words such as "bin" and "new".
  return code.length === 3
    ? pluralRule(code) !== undefined
    : new Intl.DisplayNames("en", { type: "language", fallback: "none" }).of(code) !== undefined;
}
