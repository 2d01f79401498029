import { quote } from "../catalog/diagnostic.ts";
import { findField, headerField } from "../catalog/header.ts";
import type { Message } from "../catalog/message.ts";
import { areDifferentLanguages } from "../locale/same_language.ts";
import type { CheckedCatalog } from "./checked_catalog.ts";
import { finding, type Findings } from "./finding.ts";

/** Editors and some runtimes go by the header, and a wrong one often marks a copied file. */
export function checkHeaderLanguage(
  header: Message,
  findings: Findings<"language-mismatch">,
  catalog: CheckedCatalog,
): void {
  if (!contradictsPath(header, catalog)) return;
  const [text] = header.msgstr, named = quote(headerField(text, "Language")!);
  const path = quote(catalog.settings.pathLanguage!);
  const cause = `the header's Language is ${named}, but the path says ${path}`;
  findings.push(finding(header, "language-mismatch", cause, {
    severity: "warning",
    offset: findField(text, "Language")?.[0],
    hint: "correct the field, or move the file if it is in the wrong place",
  }));
}

export function contradictsPath(header: Message, { settings }: CheckedCatalog): boolean {
  return areDifferentLanguages(
    headerField(header.msgstr[0], "Language") ?? "",
    settings.pathLanguage ?? "",
  );
}
