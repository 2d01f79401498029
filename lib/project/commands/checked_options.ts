import { quote } from "../../catalog/diagnostic.ts";
import { asOptions, type OptionKinds } from "../../catalog/option_kinds.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { GUESS_METHODS } from "../../merge/guess_methods.ts";
import { DIRECTIONS } from "../../pseudo/styles.ts";

const METHODS = ["status", "readFile", "readFolder", "realPath", "writeFile"] as const;

/** One table for all functions, so that a script can give the same options to each. */
const KINDS: OptionKinds<Record<string, unknown>> = {
  folder: "string",
  domain: "string",
  layout: "string",
  width: "number",
  wrap: "boolean",
  references: ["full", "file", "never"],
  check: "boolean",
  frozen: "boolean",
  dryRun: "boolean",
  refresh: "boolean",
  fuzzy: "boolean",
  fuzzyThreshold: "number",
  fuzzyAsComments: "boolean",
  guess: GUESS_METHODS,
  template: "string",
  out: "string",
  format: "string",
  handle: "string",
  pseudo: DIRECTIONS,
  fix: "boolean",
  useFuzzy: "boolean",
  accelerator: "string",
  fallback: "boolean",
  min: "number",
  charset: "string",
  prune: "boolean",
  defaultKeywords: "boolean",
  language: "string",
  packageName: "string",
  bugsAddress: "string",
  assumeFinished: "boolean",
  output: "string",
  all: "boolean",
  batchSize: "number",
  overwrite: "boolean",
};

/** These are checked where they are read. */
const OTHERS = [
  "bases",
  "exempt",
  "paths",
  "sources",
  "itsFolders",
  "keywords",
  "flags",
  "commentTags",
  "date",
];

/** For callers in plain JavaScript. These functions write files, so a mistyped option is refused. */
export function checkedOptions<Options extends object>(
  files: FileSystem,
  options: Options,
  ownKinds: typeof KINDS = {},
): Options {
  if (METHODS.some((name) => typeof files?.[name] !== "function")) {
    throw new TypeError("the first argument must be a file system, such as nodeFileSystem(fs)");
  }
  const checked = asOptions(options as Record<string, unknown>, { ...KINDS, ...ownKinds });
  for (const [name, value] of Object.entries(options ?? {})) {
    if (OTHERS.includes(name)) checked[name] = value ?? undefined;
    else if (!Object.hasOwn(KINDS, name)) throw new TypeError(`there is no option ${quote(name)}`);
  }
  return checked as Options;
}
