// What `msgkit check` tells the checks about each file.

import type { Diagnostic } from "../../catalog/diagnostic.ts";
import { withLevels } from "../../check/levels.ts";
import type { CheckSettings } from "../../check/options.ts";
import { CONFIG_NAME } from "../config/config.ts";
import { fromWorkingFolder } from "../sets/catalog_set.ts";
import { soughtName } from "../sets/language_name.ts";
import type { Target } from "../sets/target.ts";

interface Options extends Pick<CheckSettings, "accelerator" | "useFuzzy"> {
  paths?: string[] | undefined;
}

export function checkSettings(target: Target, options: Options): CheckSettings {
  const { isTemplate, set, catalog } = target;
  // A template need only be readable.
  if (isTemplate) return { purpose: "template" };
  return {
    purpose: "full",
    accelerator: markOf(target, options),
    useFuzzy: options.useFuzzy,
    extractor: set?.config.extractor,
    sourceLanguage: set?.config.sourceLanguage,
    soughtName: set && soughtName(set, catalog.language),
    // A file that is named by itself comes without its set's warnings.
    isSpellingChecked: !options.paths?.includes(catalog.path),
  };
}

function markOf({ set, accelerator }: Target, options: Options): string | undefined {
  return options.accelerator ?? set?.config.accelerator ?? accelerator;
}

/** One warning if a level is set for a check that cannot run. Guessing `&` could fail a build. */
export function unsetMarkWarnings(targets: Target[], options: Options): Diagnostic[] {
  const hasMark = (target: Target) => markOf(target, options) !== undefined;
  const marked = targets.filter(hasMark).map(({ catalog }) => catalog.levels);
  for (const { set, catalog: { levels = {} } } of targets.filter((one) => !hasMark(one))) {
    const code = ["accelerator-missing", "accelerator-repeated"].find((code) =>
      // A level at the top is of use as long as one set has a mark.
      (levels[code] ?? "off") !== "off" && !marked.some((other) => other?.[code] === levels[code])
    );
    if (code === undefined) continue;
    return withLevels<Diagnostic>([{
      severity: "warning",
      code: "accelerator-unset",
      message: `${code} has a level, but is not checked, as nothing names the accelerator mark`,
      hint: `add "accelerator": "&" or "_" to ${CONFIG_NAME}, or give --check-accelerators`,
      file: set && fromWorkingFolder(set, CONFIG_NAME),
    }], levels);
  }
  return [];
}
