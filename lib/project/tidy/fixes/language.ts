import { headerField, setHeaderField } from "../../../catalog/header.ts";
import { posixSpelling } from "../../../locale/names.ts";
import type { FaultyFile, Mending } from "./fixer.ts";

/** Fills in `Language` from the file's path. */
export function nameLanguage({ draft, isTemplate, language }: FaultyFile): Mending | undefined {
  const header = draft?.header?.msgstr[0];
  if (!draft || !header || isTemplate || !language) return undefined;
  const value = headerField(header, "Language");
  // The field may be there in lower case, or run on from another.
  if (value || value === undefined && /(?<!-)language:/i.test(header)) return undefined;
  const name = posixSpelling(language, undefined) ?? language;
  return {
    bytes: draft.withHeaderText(setHeaderField(header, "Language", name)),
    code: value === undefined ? "header-field-missing" : "header-field-unset",
    done: [`set Language to ${name}`],
  };
}
