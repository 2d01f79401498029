// The keys of msgkit.json. This one table yields both the checks and the JSON Schema.

import { ACCELERATOR_MARK } from "../../check/accelerators.ts";
import { adjustableCodes } from "../../check/codes.ts";
import { LEVELS } from "../../check/levels.ts";
import { GUESS_METHODS } from "../../merge/guess_methods.ts";
import { COMPILED_FORMATS } from "../../syntax/syntaxes.ts";
import {
  type Config,
  CONFIG_VERSION,
  type SetConfig,
  type SourcesConfig,
  type UpdateConfig,
  type ValuesConfig,
} from "./config.ts";

/** The part of JSON Schema that the table needs. */
export interface Shape {
  description?: string;
  type?: "object" | "array" | "string" | "boolean" | "integer";
  enum?: readonly (string | number)[];
  minimum?: number;
  minLength?: number;
  pattern?: string;
  minItems?: number;
  items?: Shape;
  properties?: Record<string, Shape>;
  additionalProperties?: false | Shape;
  required?: string[];
}

const TEXT: Shape = { type: "string", minLength: 1 };

const text = (description: string): Shape => ({ description, ...TEXT });
const list = (description: string, items = TEXT): Shape => ({ description, type: "array", items });
const flag = (description: string): Shape => ({ description, type: "boolean" });

/** A key without a row is a type error. */
function object<Keys>(
  description: string,
  properties: Record<keyof Keys & string, Shape>,
  required: (keyof Keys & string)[] = [],
): Shape {
  return { description, type: "object", properties, required, additionalProperties: false };
}

const UPDATE_KEYS: Record<keyof UpdateConfig, Shape> = {
  guess: {
    description:
      "How a changed message gets a guess: as in msgmerge, or by words and with repairs.",
    enum: GUESS_METHODS,
  },
  order: {
    description: "Whether messages stay where they are in each file, or follow the template.",
    enum: ["keep", "template"],
  },
  lineNumbers: {
    description: "Whether a reference stays as it is while it names the right file.",
    enum: ["keep", "refresh"],
  },
  style: {
    description:
      "Whether each catalog keeps its own kind of references, its wrapping and its header.",
    enum: ["keep", "template"],
  },
  unread: {
    description: "Whether extract --check fails if a file with marked strings was not read.",
    enum: ["fail", "warn"],
  },
};

const CHECKS: Shape = {
  description: "For each code of a finding, how it is reported.",
  type: "object",
  properties: Object.fromEntries(adjustableCodes().map((code) => [code, { enum: LEVELS }])),
  additionalProperties: false,
};

const VALUES = object<ValuesConfig>("Which values of some files are messages.", {
  files: text("A file or a glob."),
  paths: {
    ...list("Globs for the values' paths, such as menu/*/label or **/item/@title."),
    minItems: 1,
  },
  context: text("Their msgctxt."),
  comment: text("A comment for their translators."),
}, ["files", "paths"]);

const ACCELERATOR: Shape = {
  description: "The punctuation character that marks keyboard accelerators, such as & or _.",
  type: "string",
  pattern: ACCELERATOR_MARK.source,
};

const SOURCES = object<SourcesConfig>("The files that messages are extracted from.", {
  list: text("A file such as POTFILES, with a source on each line."),
  include: list("Files, folders and globs to read."),
  exclude: list("Files, folders and globs to leave out."),
  languages: {
    description: "For each glob, the language of files whose names do not tell.",
    type: "object",
    additionalProperties: TEXT,
  },
  values: list("JSON and XML files whose values are messages.", VALUES),
  known: list("Globs for files that are known not to be read. Their old messages are kept."),
  referencesFrom: text("The folder that #: references start from."),
});

const SET = object<SetConfig>("Catalogs that share a path pattern and their sources.", {
  catalogs: text("Their path, with {language}, {domain} or both in it."),
  language: text("Their language, if the pattern has no {language}."),
  domain: text("Their domain. With {domain} in the pattern, only this one is taken."),
  template: text("The template's path, which may hold {domain}."),
  sourceLanguage: text("The language of the msgids. Without a template, its catalog is one."),
  extractor: text("The name of another tool that makes the template."),
  sources: SOURCES,
  keywords: list("More functions to extract from, as --keyword takes them."),
  defaultKeywords: flag("Whether the usual keywords count too. By default they do."),
  flags: list("Which arguments are format strings, as --flag takes them."),
  commentTags: list('What a comment for translators starts with; "" keeps all.', {
    type: "string",
  }),
  charset: text("The charset of the sources. The default is UTF-8."),
  library: { description: "The C++ library that the sources use.", enum: ["qt", "kde", "boost"] },
  metainfo: {
    description: "Whose rules AppStream files are read by. Only appstream takes release notes.",
    enum: ["gettext", "appstream"],
  },
  itsFolders: list("Folders with the project's own ITS rules, as .loc and .its files."),
  trimmed: flag("Whether Jinja's trans blocks are trimmed without saying so."),
  newStyle: flag("Whether Jinja has new-style gettext, which doubles every % in a trans block."),
  wordpressHeader: text(
    "A plug-in's main file or a theme's style.css, whose header is translated.",
  ),
  packageName: text("The package's name, for a new template."),
  bugsAddress: text("Where to report faulty messages, for a new template."),
  copyrightHolder: { description: "The copyright holder, for a new template.", type: "string" },
  output: text("Where compiled catalogs go, with {language} and {domain}."),
  format: { description: "What catalogs are compiled to.", enum: COMPILED_FORMATS },
  wordpressFiles: list(
    "What is compiled beside each MO file: a .l10n.php, and a Jed file for each script.",
    { enum: ["php", "jed"] },
  ),
  compiler: text("The name of another tool that compiles the catalogs, or loads them as they are."),
  ...UPDATE_KEYS,
  fuzzyAsComments: flag("Whether guesses become comments, for a runtime that shows fuzzy entries."),
  width: { description: "The page width, or 0 for no limit.", type: "integer", minimum: 0 },
  wrap: flag("Whether long strings are broken. By default they are."),
  references: { description: "How much #: lines show.", enum: ["full", "file", "never"] },
  checks: CHECKS,
  accelerator: ACCELERATOR,
}, ["catalogs"]);

export const CONFIG_SHAPE: Shape = object<Config & { $schema: string }>(
  "The settings of msgkit's project commands. Paths start from this file's folder.",
  {
    $schema: text("Where an editor finds this schema."),
    version: { description: "The version of this format.", enum: [CONFIG_VERSION] },
    ...UPDATE_KEYS,
    sets: {
      ...list("The sets of catalogs. A file belongs to the first that fits.", SET),
      minItems: 1,
    },
    checks: CHECKS,
    accelerator: ACCELERATOR,
    ignore: list("Globs for PO files that are none of the project's catalogs."),
  },
  ["version", "sets"],
);

export function configSchema(): string {
  const head = { $schema: "http://json-schema.org/draft-07/schema#", title: "msgkit.json" };
  return JSON.stringify({ ...head, ...CONFIG_SHAPE }, null, 2) + "\n";
}
