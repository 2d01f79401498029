// Signs that a tool whose sources we cannot read makes the template.

import { headerField } from "../../../catalog/header.ts";
import { endingOf, joinPath, parentOf } from "../../../files/paths.ts";
import { isSource } from "../../sources/file_kinds.ts";
import type { FoundSet } from "../found_set.ts";
import type { Finding, Kind } from "./convention.ts";
import { referredFiles } from "../reading/references.ts";
import type { TreeIndex } from "../reading/tree_index.ts";
import { foldersUpFrom, resolve } from "../reading/tree_paths.ts";

/** The endings of files that have no reader, by what to call their extractor. */
const KINDS_OF_FILE = {
  "Sphinx": "rst",
  "Markdown": "md mdx markdown",
  "AsciiDoc": "adoc asciidoc",
  "itstool": "page docbook",
  "po4a": "1 2 3 4 5 6 7 8 man pod sgml texi tex",
  "Elixir": "ex exs eex heex leex",
  "Erlang": "erl hrl",
  "Ruby": "rb erb haml slim rake",
  "Godot": "gd tscn tres",
  "Kotlin": "kt",
  "Scala": "scala",
  "Clojure": "clj cljs cljc",
  "Swift": "swift",
  "Dart": "dart",
  "Haskell": "hs",
  "Pascal": "pas pp lfm dfm",
  "R": "r",
  "Scheme": "scm",
  "Lisp": "lisp el",
  "OCaml": "ml",
  "D": "d",
  "awk": "awk",
  "Twig": "twig",
  "Smarty": "tpl",
  "Handlebars": "hbs",
  "Mako": "mako",
};

const TOOL_OF_ENDING = new Map(
  Object.entries(KINDS_OF_FILE).flatMap(([tool, endings]) =>
    endings.split(" ").map((ending) => [ending, tool])
  ),
);

/** What tools leave in the header, or in the flags and extracted comments of most messages. */
const MARKS: { tool: string; header?: RegExp; message?: RegExp }[] = [
  { tool: "Lingui", header: /^X-Generator: *@?lingui/im, message: /^js-lingui-/m },
  { tool: "Elixir", message: /^elixir-(?:autogen|format)$/m },
  { tool: "po4a", message: /^type: \S/m },
  { tool: "itstool", message: /^\(itstool\) /m },
  { tool: "Qt Linguist", header: /^X-Qt-Contexts:/m },
  { tool: "Odoo", header: /^Project-Id-Version: *(?:Odoo|OpenERP) Server/m },
  { tool: "Translate Toolkit", header: /^X-(?:Accelerator-Marker: *~|Merge-On:)/m },
];

export const fromOtherTools: Kind = (tree, set, known) => {
  if (known.extractor) return undefined;
  const files = referredFiles(set);
  const extractor = byMarks(set) ?? byReferences(tree, set, files);
  if (extractor) return { extractor, readFrom: [set.template ?? set.catalogs[0] ?? []].flat() };
  // The surroundings do not speak against sources that we can read.
  const isOurs = known.config.sources || files.filter(isSource).length * 2 > files.length;
  return isOurs ? undefined : bySurroundings(tree, set);
};

function byMarks({ header, messages }: FoundSet): string | undefined {
  const text = header?.msgstr[0] ?? "";
  const notes = messages.slice(0, 100)
    .map(({ flags, extractedComments }) => [...flags, ...extractedComments].join("\n"));
  const generator = headerField(text, "X-Generator")?.match(/^(?:po4a|itstool|Sphinx|mdbook)/i);
  return MARKS.find(({ header, message }) =>
    header?.test(text) || notes.filter((note) => message?.test(note)).length * 2 > notes.length
  )?.tool ?? generator?.[0];
}

function byReferences(tree: TreeIndex, set: FoundSet, files: string[]): string | undefined {
  const counts = new Map<string, number>();
  // Sphinx reads Markdown and notebooks too.
  const hasSphinx = tree.above(set.folder, "conf.py").length > 0;
  for (const file of files) {
    const tool = hasSphinx && /\.(?:md|ipynb)$/.test(file)
      ? "Sphinx"
      : TOOL_OF_ENDING.get(endingOf(file)) ?? unknownKind(tree, set, file);
    if (tool) counts.set(tool, (counts.get(tool) ?? 0) + 1);
  }
  const unread = [...counts.values()].reduce((sum, count) => sum + count, 0);
  return unread * 2 > files.length ? [...counts].sort((a, b) => b[1] - a[1])[0][0] : undefined;
}

/** Endings of what may be read for its content, or is made from a source during the build. */
const MAY_BE_READ = /^(?:|x?html?|txt|xml|rc|inc|policy|email|djhtml|tmpl|ui|kcfg)$/;

/** References need not be files at all, so only one that is there counts. */
function unknownKind(tree: TreeIndex, { folder }: FoundSet, file: string): string | undefined {
  const ending = endingOf(file);
  if (MAY_BE_READ.test(ending) || isSource(file)) return undefined;
  const isThere = foldersUpFrom(folder).some((start) => tree.has(resolve(start, file) ?? ""));
  return isThere ? `the tool for .${ending} files` : undefined;
}

/** For catalogs whose references are left out, or tell nothing. */
function bySurroundings(tree: TreeIndex, { folder }: FoundSet): Finding | undefined {
  const above = parentOf(folder);
  const inFolder = (folder: string, name: RegExp, content = /^/) =>
    tree.filesIn(folder).find((path) =>
      name.test(path) && content.test(tree.read(path)?.text ?? "")
    );
  const mix = /(?:^|\/)priv\/gettext$/.test(folder) && joinPath(parentOf(above), "mix.exs");
  const signs: [string, string | false | undefined][] = [
    ["Elixir", mix && tree.has(mix) && mix],
    ["po4a", inFolder(folder, /(?:^|\/)po4a\.(?:conf|cfg)$/)],
    ["itstool", inFolder(folder, /(?:^|\/)(?:meson\.build|Makefile\.am)$/, /\.yelp\(|YELP_HELP/)],
    ["Sphinx", inFolder(above, /(?:^|\/)conf\.py$/, /^(?:locale_dirs|gettext_compact)\b/m)],
    ["Ruby", inFolder(above, /(?:\.gemspec|(?:^|\/)Gemfile)$/)],
    ["Godot", inFolder(above, /(?:^|\/)project\.godot$/)],
  ];
  const [extractor, path] = signs.find(([, path]) => path) ?? [];
  return path ? { extractor, readFrom: [path] } : undefined;
}
