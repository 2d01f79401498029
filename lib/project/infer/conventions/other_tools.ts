// Signs that a tool whose sources we cannot read makes the template.

import { commonest } from "../../../catalog/group_by.ts";
import { headerField } from "../../../catalog/header.ts";
import { kindsOfFile, mayBeOfKind } from "../../../extract/kinds_of_file.ts";
import { hasReader, isSource } from "../../../extract/registry.ts";
import { endingOf, foldersUpFrom, joinPath, parentOf } from "../../../files/paths.ts";
import type { Evidence } from "../evidence.ts";
import type { ProjectTree } from "../project_tree.ts";
import { referredFiles } from "../reading/references.ts";
import { resolve } from "../reading/tree_paths.ts";
import type { Convention, Declared } from "./convention.ts";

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

/** These read the PO files themselves, and nothing loads an MO file. */
const READ_PO_FILES = [
  "Lingui",
  "Elixir",
  "Odoo",
  "Godot",
  "po4a",
  "itstool",
  "Qt Linguist",
  "Translate Toolkit",
  "mdbook",
];

export const fromOtherTools: Convention = (tree, set, known) => {
  const found = known.extractor ? undefined : findTool(tree, set, known);
  return found && { ...found, compiler: READ_PO_FILES.find((tool) => tool === found.extractor) };
};

function findTool(
  tree: ProjectTree,
  set: Evidence,
  known: Declared,
): Partial<Declared> | undefined {
  const files = referredFiles(set);
  const extractor = byMarks(set) ?? byReferences(tree, set, files);
  if (extractor) return { extractor, readFrom: [set.template ?? set.catalogs[0] ?? []].flat() };
  // The surroundings do not speak against sources that we can read.
  const isOurs = known.config.sources || files.filter(isSource).length * 2 > files.length;
  return isOurs ? undefined : bySurroundings(tree, set);
}

function byMarks({ header, messages }: Evidence): string | undefined {
  const text = header?.msgstr[0] ?? "";
  const notes = messages.slice(0, 100)
    .map(({ flags, extractedComments }) => [...flags, ...extractedComments].join("\n"));
  const generator = headerField(text, "X-Generator")?.match(/^(?:po4a|itstool|Sphinx|mdbook)/i);
  return MARKS.find(({ header, message }) =>
    header?.test(text) || notes.filter((note) => message?.test(note)).length * 2 > notes.length
  )?.tool ?? generator?.[0];
}

function byReferences(tree: ProjectTree, set: Evidence, files: string[]): string | undefined {
  // Sphinx reads Markdown and notebooks too.
  const hasSphinx = tree.above(set.folder, "conf.py").length > 0;
  const tools = files.flatMap((file) =>
    hasSphinx && /\.(?:md|ipynb)$/.test(file) ? "Sphinx" : toolFor(tree, set, file) ?? []
  );
  return tools.length * 2 > files.length ? commonest(tools) : undefined;
}

/** Undefined for a file that we can read, or might in some language. */
function toolFor(tree: ProjectTree, { folder }: Evidence, file: string): string | undefined {
  const path = foldersUpFrom(folder).map((start) => resolve(start, file))
    .find((path) => tree.has(path ?? ""));
  if (hasReader(file, () => tree.read(path ?? "")?.text ?? "")) return undefined;
  const kinds = kindsOfFile(file), ending = endingOf(file);
  const isKnown = kinds.some(({ isRefused }) => !isRefused) || mayBeOfKind(file).length > 0;
  // References need not be files at all, so of an unknown kind only one that is there counts.
  return kinds.find(({ tool }) => tool)?.tool ??
    (path && ending && !isKnown ? `the tool for .${ending} files` : undefined);
}

/** For catalogs whose references are left out, or tell nothing. */
function bySurroundings(tree: ProjectTree, { folder }: Evidence): Partial<Declared> | undefined {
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
