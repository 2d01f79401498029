// Babel's mapping file, in INI or TOML: which method reads which files, and with what options.

import type { JinjaOptions } from "../../extract/embedded/jinja/trans_block.ts";
import { isTrue, quotedIn, type Section, sectionsOf } from "./sections.ts";

/** What a mapping file is called where no command names it. */
export const MAPPING_NAMES = ["babel.cfg", "babel.ini", "babel.toml", "pyproject.toml"];

export interface MappingRule {
  /** The method's name as it is written. */
  method: string;
  /** What the method reads. Undefined for any that msgkit has no reader for. */
  kind: typeof METHODS[number][0] | undefined;
  pattern: string;
  /** A list of TOML is given with spaces between its items, as INI has it. */
  options: Map<string, string>;
}

/** By short name or by function. Projects wrap Jinja's and Django's under names of their own. */
const METHODS = [
  ["ignore", /^ignore$|:extract_nothing$/],
  ["Python", /^python$|:extract_python$/],
  ["JavaScript", /^javascript$|:extract_javascript$/],
  ["Jinja", /jinja/],
  ["Django", /^django$|:extract_django$/],
] as const;

/** In the file's order, in which the first that fits a path counts. */
export function mappingRules(path: string, text: string): MappingRule[] {
  const isToml = path.endsWith(".toml"), sections = sectionsOf(text);
  const named = (wanted: string) =>
    sections.filter(({ name }) => name === wanted || name === "tool.babel." + wanted);
  const optionsOf = ({ values }: Section) =>
    new Map([...values].map(([key, value]) => [
      key.toLowerCase(),
      isToml && quotedIn(value).join(" ") || value,
    ]));
  const aliases = new Map(named("extractors").flatMap((section) => [...optionsOf(section)]));
  const rule = (method: string, pattern: string, section: Section): MappingRule => {
    const kindOf = (name = "") => METHODS.find(([, sign]) => sign.test(name))?.[0];
    const kind = kindOf(aliases.get(method.toLowerCase().replaceAll("-", "_"))) ?? kindOf(method);
    return { method, kind, pattern, options: optionsOf(section) };
  };
  if (isToml) {
    return named("mappings").flatMap((section) => {
      const strings = (key: string) => quotedIn(section.values.get(key) ?? "");
      return strings("pattern").map((one) => rule(strings("method")[0] ?? "", one, section));
    });
  }
  return sections.flatMap((section) => {
    const [, method, pattern] = /^([\w.-]+)\s*:\s*(\S.*)/.exec(section.name) ?? [];
    return method ? rule(method, pattern, section) : [];
  });
}

/** A set has one way to read Jinja, so an option counts only if every rule for Jinja has it. */
export function jinjaOptionsOf(rules: MappingRule[]): JinjaOptions {
  const own = rules.filter(({ kind }) => kind === "Jinja");
  const isOn = (key: string) =>
    own.length > 0 && own.every(({ options }) => isTrue(options.get(key) ?? ""));
  return { trimmed: isOn("trimmed"), newStyle: isOn("newstyle_gettext") };
}
