import { attempt, quote } from "../../catalog/diagnostic.ts";
import { findCharset, standardCharsetName } from "../../charset/registry.ts";
import { parseFlagRule } from "../../extract/core/flag_rules.ts";
import { languageNamed } from "../../extract/registry.ts";
import { leadsOut } from "../../files/paths.ts";
import { listChoices } from "../../options/arguments.ts";
import { type Config, CONFIG_VERSION, type SetConfig } from "./config.ts";
import { CONFIG_SHAPE, type Shape } from "./keys.ts";

export interface Fault {
  /** The names and indexes that lead to the value. */
  key: (string | number)[];
  /** Goes on from the key's name. */
  problem: string;
  hint?: string | undefined;
}

const KIND_NAMES = {
  object: "an object",
  array: "a list",
  string: "a string",
  boolean: "true or false",
  integer: "a whole number",
};

type Exists = (path: string) => boolean;

/** Everything that is wrong with a parsed msgkit.json. */
export function configFaults(value: unknown, exists: Exists): Fault[] {
  const { version } = Object(value);
  if (Number.isInteger(version) && version > CONFIG_VERSION) {
    const problem = `is ${version}, and this msgkit knows only ${CONFIG_VERSION}`;
    return [{ key: ["version"], problem, hint: "upgrade msgkit" }];
  }
  const faults = [...shapeFaults(value, CONFIG_SHAPE, [])];
  return faults.length > 0
    ? faults
    : (value as Config).sets.flatMap((set, index) =>
      [...setFaults(set, exists)].map((fault) => ({ ...fault, key: ["sets", index, ...fault.key] }))
    );
}

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return "array";
  return value === null ? "null" : Number.isInteger(value) ? "integer" : typeof value;
}

function* shapeFaults(value: unknown, shape: Shape, key: Fault["key"]): Generator<Fault> {
  const { type, items, properties = {}, additionalProperties: others, minimum = 0 } = shape;
  if (shape.enum && !shape.enum.includes(value as string)) {
    yield { key, problem: `must be ${listChoices(shape.enum.map((one) => JSON.stringify(one)))}` };
  } else if (type && kindOf(value) !== type) {
    yield { key, problem: `must be ${KIND_NAMES[type]}` };
  } else if (type === "integer" && value as number < minimum) {
    yield { key, problem: `must be at least ${minimum}` };
  } else if ((shape.minLength ?? shape.minItems) && (value as string).length === 0) {
    yield { key, problem: "must not be empty" };
  } else if (shape.pattern && !new RegExp(shape.pattern).test(value as string)) {
    const hint = shape.description?.replace(/^The (.*)\.$/, "give the $1");
    yield { key, problem: `cannot be ${quote(value as string)}`, hint };
  } else if (items) {
    for (const [index, item] of (value as unknown[]).entries()) {
      yield* shapeFaults(item, items, [...key, index]);
    }
  } else if (type === "object") {
    for (const [name, item] of Object.entries(value as object)) {
      const own = Object.hasOwn(properties, name) ? properties[name] : others;
      if (own) yield* shapeFaults(item, own, [...key, name]);
      else yield { key: [...key, name], problem: "is no setting", hint: keyHint(name, shape) };
    }
    for (const name of shape.required ?? []) {
      if (!Object.hasOwn(value as object, name)) {
        yield { key: [...key, name], problem: "is missing" };
      }
    }
  }
}

function keyHint(typed: string, { properties = {} }: Shape): string {
  const names = Object.keys(properties), start = (name: string) => name.slice(0, 4).toLowerCase();
  const alike = names.filter((name) => start(name) === start(typed));
  return alike.length > 0 ? `is ${listChoices(alike)} meant?` : `choose ${listChoices(names)}`;
}

/** What a schema cannot say. */
function* setFaults(set: SetConfig, exists: Exists): Generator<Fault> {
  const { catalogs, language, output, charset } = set;
  const namesLanguage = catalogs.includes("{language}");
  for (const name of ["catalogs", "template", "output"] as const) {
    const known = name === "template" ? /\{domain\}/g : /\{(?:language|domain)\}/g;
    const [stray] =
      /\{[^{}]*\}|[\\*?]/.exec(pastRealNames(set[name] ?? "", exists).replace(known, "")) ?? [];
    const hint = "a pattern has forward slashes, {domain}, and but for a template {language}";
    if (stray) yield { key: [name], problem: `cannot hold ${quote(stray)}`, hint };
  }
  for (const name of ["domain", "language", "sourceLanguage"] as const) {
    if (leadsOut(set[name] ?? "")) yield { key: [name], problem: "cannot lead out of its folder" };
  }
  if (namesLanguage === (language !== undefined)) {
    yield namesLanguage
      ? { key: ["language"], problem: "is only for a pattern without {language}" }
      : { key: ["catalogs"], problem: "must hold {language}", hint: 'or name the "language"' };
  }
  if (namesLanguage && output?.includes("{language}") === false) {
    yield { key: ["output"], problem: "must hold {language}" };
  }
  if (set.extractor !== undefined && set.sources) {
    yield { key: ["sources"], problem: 'has no use beside an "extractor"', hint: "remove one" };
  }
  if (charset !== undefined && !findCharset(standardCharsetName(charset) ?? charset)) {
    yield { key: ["charset"], problem: "is unknown", hint: "use a name such as ISO-8859-1" };
  }
  for (const [index, rule] of set.flags?.entries() ?? []) {
    yield* refusal(["flags", index], () => parseFlagRule(rule));
  }
  for (const [glob, name] of Object.entries(set.sources?.languages ?? {})) {
    yield* refusal(["sources", "languages", glob], () => languageNamed(name));
  }
}

/** Braces in the name of a folder that is there, as in a project skeleton, are no placeholder. */
function pastRealNames(pattern: string, exists: Exists): string {
  const names = pattern.split("/");
  const last = names.findLastIndex((name, index) =>
    name.includes("{") && exists(names.slice(0, index + 1).join("/"))
  );
  return names.slice(last + 1).join("/");
}

function refusal(key: Fault["key"], read: () => void): Fault[] {
  const faults: Fault[] = [];
  attempt(
    read,
    ({ message, hint }) => faults.push({ key, problem: `is refused: ${message}`, hint }),
  );
  return faults;
}
