import { joinPath } from "../../../files/paths.ts";
import { literal } from "../../sources/make_variables.ts";
import { resolveAll } from "../reading/tree_paths.ts";
import { configOf, parseXgettext } from "../reading/xgettext_words.ts";
import type { Convention } from "./convention.ts";
import { GLIB_FLAGS, GLIB_KEYWORDS } from "./glib.ts";

const GLIB_PRESET = [
  ...GLIB_KEYWORDS.map((spec) => "--keyword=" + spec),
  ...GLIB_FLAGS.map((flag) => "--flag=" + flag),
];

const TOKEN = /#.*|'''[^]*?'''|'(?:\\.|[^'\\\n])*'|[\w.]+|[+=]=|\S|\n/g;

/** Stands for a value that only Meson could work out. It is not literal. */
const UNKNOWN = "${}";

/** Starts a path from the top of the tree. It is not literal either. */
const TOP = "${top}/";

const ROOT_FUNCTIONS = ["project_source_root", "source_root", "global_source_root"];

/** `i18n.gettext()` in the meson.build beside the catalogs. */
export const fromMeson: Convention = (tree, { folder }, known) => {
  const own = tree.read(joinPath(folder, "meson.build"));
  if (!own || !/\.gettext\s*\(/.test(own.text)) return undefined;
  const builds = tree.above(folder, "meson.build");
  const top = builds.findIndex(({ text }) => /^project\s*\(/m.test(text));
  const variables = new Map<string, string[]>();
  let call: string[][] = [];
  const root = builds.at(top)!.folder;
  for (const name of ROOT_FUNCTIONS) variables.set("meson." + name, [TOP + root]);
  for (const { text, folder } of builds.slice(0, top + 1 || undefined).reverse()) {
    variables.set("meson.current_source_dir", [TOP + folder]);
    const tokens = text.match(TOKEN)?.filter((token) => token[0] !== "#") ?? [];
    for (const statement of split(tokens, "\n")) {
      const [name, operator, ...rest] = statement.filter((token) => token !== "\n");
      if (name === "project") {
        variables.set("meson.project_name", evaluate(itemsOf(rest)[0] ?? [], variables));
      } else if (operator === "=" || operator === "+=") {
        const value = operator === "=" ? rest : [name, "+", ...rest];
        variables.set(name, evaluate(value, variables));
      }
      const at = statement.findIndex((token) => token.endsWith(".gettext"));
      if (at >= 0) call = itemsOf(statement.slice(at + 2));
    }
  }
  const named = (key: string) =>
    evaluate(
      call.find(([name, colon]) => name === key && colon === ":")?.slice(2) ?? [],
      variables,
    );
  const preset = named("preset")[0] === "glib" ? GLIB_PRESET : [];
  const config = configOf(parseXgettext([...preset, ...named("args")]));
  // The preset keeps every comment, unless the project names a tag.
  const keepsAll = preset.length > 0 && !config.commentTags?.length && !known.config.commentTags;
  const domain = literal(evaluate(call[0] ?? [], variables)[0]);
  const itsFolders = named("data_dirs").map((path) => joinPath(path, "its")).flatMap((path) =>
    resolveAll(
      ".",
      path.startsWith(TOP)
        ? ["./" + path.slice(TOP.length)]
        : [root, folder].map((start) => joinPath(start, path)),
    )
  ).filter((path) => tree.has(path));
  return {
    domain,
    compiler: "Meson",
    config: {
      ...config,
      ...keepsAll && { commentTags: [""] },
      itsFolders: [...new Set(itsFolders)],
      packageName: config.packageName ?? domain,
    },
    readFrom: [own.path],
  };
};

/** Splits at a separator outside brackets, and stops at a bracket that closes what came before. */
function split(tokens: string[], separator: string): string[][] {
  const parts: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if ("([{".includes(token)) depth++;
    if (")]}".includes(token) && --depth < 0) break;
    if (token === separator && depth === 0) parts.push([]);
    else parts.at(-1)!.push(token);
  }
  return parts.filter((part) => part.length > 0);
}

/** The items of a call or list, from what follows its opening bracket. */
function itemsOf(tokens: string[]): string[][] {
  return split(tokens.filter((token) => token !== "\n"), ",");
}

/** Beyond this, values that double at each assignment are given up. */
const MAX_SIZE = 1000;

/** Strings, lists, variables, `+`, `/` and `join_paths`. A string comes back as a list of one. */
function evaluate(tokens: string[], variables: Map<string, string[]>): string[] {
  if (tokens.length > MAX_SIZE) return [UNKNOWN];
  const terms = split(tokens, "+").map(([first, ...rest]): string[] => {
    if (first === "[") return itemsOf(rest).flatMap((item) => evaluate(item, variables));
    const parts = split([first, ...rest], "/");
    if (parts.length > 1 || first === "join_paths") {
      const names = parts.length > 1 ? parts : itemsOf(rest.slice(1));
      return [names.flatMap((name) => evaluate(name, variables)).join("/")];
    }
    if (rest.length > 0 && rest.join("") !== "()") return [UNKNOWN];
    if (first[0] !== "'") return variables.get(first) ?? [UNKNOWN];
    return [first.replace(/^'(?:'')?|(?:'')?'$/g, "").replace(/\\(['\\])/g, "$1")];
  });
  const values = terms.flat();
  const isList = terms.some((term) => term.length !== 1) ||
    split(tokens, "+").some(([first]) => first === "[");
  const result = isList ? values : [values.join("")];
  return result.length > MAX_SIZE || result[0]?.length > MAX_SIZE ? [UNKNOWN] : result;
}
