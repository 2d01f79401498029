import { asStrings, kindOf, refuse } from "../../catalog/arguments.ts";
import { type Diagnostic, quote } from "../../catalog/diagnostic.ts";
import { listChoices } from "../../options/arguments.ts";
import type { ProjectOptions } from "../resolve/project.ts";
import type { BaseRules } from "./bases.ts";

/** Which project to count, and how. */
export interface ProjectStatusOptions extends ProjectOptions {
  /** Counts what a more general language in the same script supplies, as `de` does for `de_AT`. */
  fallback?: boolean | undefined;
  /** Counts what these languages supply, as in `{ pt_BR: "pt_PT" }`. */
  bases?: Record<string, string | string[]> | undefined;
  /** A percentage. Each language that is translated less is reported as an error. */
  min?: number | undefined;
  /** Languages that may stay below `min`. */
  exempt?: string[] | undefined;
}

export interface StatusSettings extends BaseRules {
  min: number;
  exempt: string[];
}

export function readSettings(options: ProjectStatusOptions): StatusSettings {
  const { fallback = false, bases = {}, min = 0, exempt = [] } = options;
  if (!(min >= 0 && min <= 100)) throw new RangeError(`min must be from 0 to 100, not ${min}`);
  if (kindOf(bases) !== "Object") refuse("bases", 'an object such as { pt_BR: "pt_PT" }', bases);
  const named = new Map(
    Object.entries(bases).map(([name, list]) => [name, asStrings(list, "bases." + name)]),
  );
  return { fallback, named, min, exempt: asStrings(exempt, "exempt") };
}

/** A warning for each language that the settings name and the project lacks. */
export function unknownLanguages(settings: StatusSettings, known: string[]): Diagnostic[] {
  const loosely = (name: string) => name.toLowerCase().replaceAll("-", "_");
  const warn = (names: string[], outcome: string) =>
    [...new Set(names)].filter((name) => !known.includes(name)).map((name): Diagnostic => {
      const alike = known.filter((other) => loosely(other) === loosely(name));
      return {
        severity: "warning",
        code: "no-such-language",
        message: `there is no language ${quote(name)} ${outcome}`,
        ...alike.length > 0 && { hint: `the catalogs spell it ${listChoices(alike)}` },
      };
    });
  return [
    ...warn(settings.exempt, "to exempt"),
    ...warn([...settings.named.keys()], "to give a base"),
    ...warn([...settings.named.values()].flat(), "to serve as a base"),
  ];
}
