import { USUAL_COMMENT_TAGS } from "../../../extract/usual_settings.ts";
import { foldersUpFrom, joinPath, parentOf } from "../../../files/paths.ts";
import {
  mayHaveWordPressHeader,
  wordPressField,
  wordPressKind,
} from "../../sources/wordpress_header.ts";
import type { ProjectTree, TextFile } from "../project_tree.ts";
import { referredFiles } from "../reading/references.ts";
import type { Convention } from "./convention.ts";

const KEYWORDS = [
  ...["__", "_e", "esc_attr__", "esc_attr_e", "esc_html__", "esc_html_e", "esc_xml__", "esc_xml_e"],
  ...["_x", "_ex", "esc_attr_x", "esc_html_x", "esc_xml_x"].map((name) => name + ":1,2c"),
  ...["_n:1,2", "_n_noop:1,2", "_nx:1,2,4c", "_nx_noop:1,2,3c"],
];

/** What WordPress's own extractor passes over. */
const LEFT_OUT = ["vendor", "node_modules", "test", "tests"];

export const fromWordPress: Convention = (tree, set, known) => {
  const files = referredFiles(set);
  if (files.length > 0 && !files.some((file) => /\.(?:php|[jt]sx?)$/.test(file))) return undefined;
  const [main] = foldersUpFrom(set.folder).flatMap((folder) =>
    tree.once(wordPressMainFile, folder) ?? []
  );
  const sign = main ??
    tree.above(set.folder, "composer.json").find(({ text }) => /"wordpress[\w-]*"/i.test(text));
  if (!sign && !/^X-Generator: *WP-CLI/m.test(set.header?.msgstr[0] ?? "")) return undefined;
  const base = sign?.folder ?? parentOf(set.folder);
  const exclude = LEFT_OUT.map((name) => joinPath(base, name)).filter((path) => tree.has(path));
  const sources = {
    include: [joinPath(base, "**/*.{php,js,jsx,ts,tsx}")],
    exclude: [...exclude, joinPath(base, "**/*.min.js")],
    referencesFrom: base,
  };
  return {
    domain: main && wordPressField(main.text, "Text Domain"),
    config: {
      keywords: KEYWORDS,
      // So that no tags are learned from what WordPress's own extractor notes.
      commentTags: known.config.commentTags ?? [...USUAL_COMMENT_TAGS],
      packageName: main && wordPressField(main.text, "(?:Plugin|Theme) Name"),
      sources,
    },
    readFrom: sign && [sign.path],
  };
};

/** The file with the header of a plug-in or theme. */
export function wordPressMainFile(tree: ProjectTree, folder: string): TextFile | undefined {
  return tree.filesIn(folder).filter(mayHaveWordPressHeader)
    .flatMap((path) => tree.read(path) ?? [])
    .find(({ text }) => wordPressKind(text));
}
