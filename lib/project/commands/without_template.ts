import { type Diagnostic, isError } from "../../catalog/diagnostic.ts";
import { groupBy } from "../../catalog/group_by.ts";
import { counted } from "../../catalog/text.ts";
import { withLevels } from "../../check/levels.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { toolName } from "../config/config.ts";
import { extractOrigin } from "../extract/extract_origin.ts";
import { completeOrigins, isUnexplained } from "../resolve/complete_sets.ts";
import type { LineOptions } from "./results.ts";
import { fromWorkingFolder } from "../sets/open_set.ts";
import { type Origin, sourceCatalogOf } from "../sets/origins.ts";
import { type GuessOptions, type UpdateTask, updateTasks } from "./run_updates.ts";

/** These are for whoever writes the sources, and `extract` gives them. */
const ADVICE_ON_CODE = ["computed-msgid", "message-style", "plural-conflict", "unnamed-arguments"];

/** The work for origins whose template is not on disk: its messages come from the sources. */
export async function tasksWithoutTemplate(
  files: FileSystem,
  origins: Origin[],
  all: Origin[],
  options: LineOptions & GuessOptions,
  diagnostics: Diagnostic[],
): Promise<UpdateTask[]> {
  const tasks: UpdateTask[][] = [], leftAlone: Origin[] = [];
  const complete = await completeOrigins(files, origins), { width, wrap, references } = options;
  const everyOrigin = all.filter((origin) => !origins.includes(origin)).concat(complete);
  for (const origin of complete) {
    const { template, config: { extractor } } = origin;
    const hasTemplate = template !== undefined && files.status(template) !== undefined;

    if (
      hasTemplate || isUnexplained(origin) || extractor !== undefined && sourceCatalogOf(origin)
    ) {
      tasks.push(updateTasks(origin, options));
    } else if (extractor !== undefined) leftAlone.push(origin);
    else {
      const found: Diagnostic[] = [];
      const extracted = await extractOrigin(
        files,
        origin,
        everyOrigin,
        { width, wrap, references },
        found,
      );
      diagnostics.push(
        ...found.filter((one) => isError(one) || !ADVICE_ON_CODE.includes(one.code)),
      );
      if (extracted) {
        tasks.push(updateTasks(origin, { ...options, ...extracted.layout }, extracted.template));
      }
    }
  }
  for (const group of groupBy(leftAlone, ({ set }) => set).values()) {
    diagnostics.push(...withLevels([leftAloneWarning(group)], group[0].config.checks));
  }
  return tasks.flat();
}

function leftAloneWarning(origins: Origin[]): Diagnostic {
  const [origin] = origins, { extractor } = origin.config;
  const count = origins.reduce((sum, { catalogs }) => sum + catalogs.length, 0);
  return {
    severity: "warning",
    code: "template-missing",
    message: `${counted(count, "catalog")} cannot be updated, as the template comes from ${
      toolName(extractor!)
    } and is not here`,
    hint: 'make it with that tool, and name it as "template" in msgkit.json or with --template',
    file: fromWorkingFolder(origin, origin.folder),
  };
}
