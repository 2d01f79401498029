import { parentOf } from "../../../files/paths.ts";
import { headerField } from "../../../catalog/header.ts";
import { NON_ASCII } from "../../../catalog/text.ts";
import { decodeStrictUtf8 } from "../../../charset/utf8.ts";
import { USUAL_COMMENT_TAGS } from "../../../extract/usual_settings.ts";
import { isGlob } from "../../../files/glob.ts";
import { attempt } from "../../../catalog/diagnostic.ts";
import { shellCommands } from "../../sources/shell_commands.ts";
import type { Evidence } from "../evidence.ts";
import type { ProjectTree } from "../project_tree.ts";
import { referenceStart, referredFiles } from "../reading/references.ts";
import type { Convention } from "./convention.ts";
import { resolve, resolveAll } from "../reading/tree_paths.ts";
import { configOf, isKeyword, parseXgettext } from "../reading/xgettext_words.ts";

/** The fields in which Poedit keeps its settings. They may be one translator's, so a build's win. */
export const fromPoedit: Convention = (tree, set, known) => {
  const header = set.header?.msgstr[0] ?? "", file = set.template ?? set.catalogs[0];
  if (file === undefined || known.config.sources) return undefined;
  const numbered = (name: string) =>
    [...header.matchAll(new RegExp(`^X-Poedit-${name}-\\d+:(.*)`, "gm"))]
      .map(([, value]) => value.trim()).filter(Boolean);
  const keywords = (headerField(header, "X-Poedit-KeywordsList") ?? "").split(";")
    .map((spec) => spec.trim()).filter(isKeyword);
  const base = resolve(parentOf(file), headerField(header, "X-Poedit-Basepath") ?? ".");
  const paths = (name: string) =>
    base === undefined ? [] : resolveAll(
      base,
      numbered(name).map((path) => /^\*[^/]*$/.test(path) ? "**/" + path : path),
    ).filter((path) => isGlob(path) || tree.has(path));
  // A search of nothing but the catalogs' own folder is a setting that nobody made.
  const include = paths("SearchPath").filter((path) => path === "." || path !== parentOf(file));
  const field = (name: string) => headerField(header, "X-Poedit-" + name) ?? "";
  const words = shellCommands(field("Flags-xgettext")).flatMap(({ words }) => words);
  const given = configOf(parseXgettext(["--from-code=" + field("SourceCharset"), ...words]));
  const charset = given.charset && !hasUtf8Sources(tree, set, base ?? ".")
    ? given.charset
    : undefined;
  if (keywords.length + include.length + words.length === 0 && !charset) return undefined;
  const sources = { include, exclude: paths("SearchPathExcluded"), referencesFrom: base };
  const tags = given.commentTags ?? [];
  return {
    config: {
      ...given,
      charset,
      keywords: [...keywords, ...given.keywords ?? []],
      // One translator's tag must not take the usual comments from the others.
      commentTags: tags.length > 0 ? [...USUAL_COMMENT_TAGS, ...tags] : [],
      sources: include.length > 0 ? sources : undefined,
    },
    readFrom: [file],
  };
};

/** A header may outlive the conversion of the sources, which its charset would then garble. */
function hasUtf8Sources(tree: ProjectTree, set: Evidence, base: string): boolean {
  const texts = resolveAll(referenceStart(tree, set, base), [...new Set(referredFiles(set))])
    .filter((path) => tree.has(path))
    .flatMap((path) => attempt(() => tree.files.readFile(path)) ?? []).map(decodeStrictUtf8);
  return !texts.includes(undefined) && texts.some((text) => NON_ASCII.test(text!));
}
