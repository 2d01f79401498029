import type { CheckedCatalog } from "../checked_catalog.ts";
import type { Findings } from "../finding.ts";

export function checkSourceCopies(
  _catalog: CheckedCatalog,
  _findings: Findings<"source-copied">,
): void {}
