import { type Diagnostic, isError } from "../../catalog/diagnostic.ts";
import { groupBy } from "../../catalog/group_by.ts";
import { counted } from "../../catalog/text.ts";
import { withLevels } from "../../check/levels.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { lineOptions, toolName } from "../config/config.ts";
import { type Extracted, extractTemplate } from "../extract/extract_template.ts";
import type { Step } from "../plan/carry_out.ts";
import {
  type CatalogSet,
  fromWorkingFolder,
  isUnexplained,
  sourceCatalogOf,
} from "../sets/catalog_set.ts";
import { keepingOf, type UpdateOptions, updateSteps } from "./run_updates.ts";

/** These are for whoever writes the sources, and `extract` gives them. */
const ADVICE_ON_CODE = [
  "computed-context",
  "computed-msgid",
  "keyword-as-tag",
  "other-domain",
  "unfilled-placeholder",
  "unknown-argument",
  "message-style",
  "plural-conflict",
  "unnamed-arguments",
];

/** The work for sets whose template is not on disk: its messages come from the sources. */
export async function stepsWithoutTemplate(
  files: FileSystem,
  sets: CatalogSet[],
  all: CatalogSet[],
  options: UpdateOptions & { date?: Date | undefined },
  diagnostics: Diagnostic[],
): Promise<Step[]> {
  const steps: Step[][] = [], leftAlone: CatalogSet[] = [];
  for (const set of sets) {
    if (set.config.extractor === undefined) {
      const extracted = await extractQuietly(files, set, all, options, diagnostics);
      if (extracted) steps.push(updateSteps(files, set, options, extracted));
    } else if (isUnexplained(set) || sourceCatalogOf(set)) {
      steps.push(updateSteps(files, set, options));
    } else leftAlone.push(set);
  }
  for (const group of groupBy(leftAlone, ({ index }) => index).values()) {
    diagnostics.push(...withLevels([leftAloneWarning(group)], group[0].config.checks));
  }
  return steps.flat();
}

/** Extracts for a command whose user works on catalogs, and not on the code. */
export async function extractQuietly(
  files: FileSystem,
  set: CatalogSet,
  all: CatalogSet[],
  options: UpdateOptions & { date?: Date | undefined },
  diagnostics: Diagnostic[],
): Promise<Extracted | undefined> {
  const found: Diagnostic[] = [], keeping = keepingOf(set.config, options);
  const given = { ...lineOptions(options), date: options.date, check: options.check };
  const extracted = await extractTemplate(files, set, all, given, keeping, found);
  diagnostics.push(...found.filter((one) => isError(one) || !ADVICE_ON_CODE.includes(one.code)));
  return extracted;
}

function leftAloneWarning(sets: CatalogSet[]): Diagnostic {
  const [set] = sets, { extractor } = set.config;
  const count = sets.reduce((sum, { catalogs }) => sum + catalogs.length, 0);
  return {
    severity: "warning",
    code: "template-missing",
    message: `${counted(count, "catalog")} cannot be updated, as the template comes from ${
      toolName(extractor!)
    } and is not here`,
    hint: 'make it with that tool, and name it as "template" in msgkit.json or with --template',
    file: fromWorkingFolder(set, set.folder),
  };
}
