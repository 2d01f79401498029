import type { CheckedCatalog } from "./checked_catalog.ts";
import type { Findings } from "./finding.ts";

export function checkLocaleName(
  _catalog: CheckedCatalog,
  _findings: Findings<"locale-name">,
): void {}
