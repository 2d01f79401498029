import { HEADER_FIELDS } from "../catalog/header.ts";
import { languageCode } from "../catalog/language_names.ts";

/** The fields that describe the template rather than the translation. */
export const TEMPLATE_FIELDS: readonly string[] = ["Report-Msgid-Bugs-To", "POT-Creation-Date"];

/** The old header in standard order, with the template's own fields and a `Language`. */
export function mergeHeader(old: string, template: string, language: string | undefined): string {
  // Each value is the text after the colon, as it was written.
  const values = new Map<string, string>();
  let otherLines = "";
  const lines = old.split("\n");
  if (lines.at(-1) === "") lines.pop();
  for (const line of lines) {
    const name = line.slice(0, line.indexOf(":") + 1).toLowerCase();
    const field = HEADER_FIELDS.find((field) => field.toLowerCase() + ":" === name);
    if (field) values.set(field, line.slice(name.length));
    else otherLines += line + "\n";
  }
  for (const field of TEMPLATE_FIELDS) {
    const at = template.indexOf(field + ":");
    if (at >= 0) values.set(field, template.slice(at + field.length + 1).split("\n", 1)[0]);
  }
  const team = values.get("Language-Team");
  if (language !== undefined) values.set("Language", " " + language);
  else if (team !== undefined && !values.has("Language")) {
    values.set("Language", " " + (languageOfTeam(team) ?? ""));
  }
  const standard = HEADER_FIELDS.filter((field) => values.has(field));
  return standard.map((field) => `${field}:${values.get(field)}\n`).join("") + otherLines;
}

/** Reads `German <de@example.org>`. A name without an address gives nothing, as in gettext. */
function languageOfTeam(value: string): string | undefined {
  const team = value.trim();
  const lastWord = Math.max(team.lastIndexOf(" "), team.lastIndexOf("\t")) + 1;
  const endsInAddress = team[lastWord] === "<" || /[@/]/.test(team);
  return endsInAddress ? languageCode(team.slice(0, lastWord).trimEnd()) : undefined;
}
