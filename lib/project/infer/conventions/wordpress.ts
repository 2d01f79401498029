import { USUAL_COMMENT_TAGS } from "../../../extract/usual_settings.ts";
import { joinPath, parentOf } from "../../../files/paths.ts";
import type { SourcesConfig } from "../../config/config.ts";
import { type WordPressPackage, wordPressPackageAround } from "../../sets/wordpress_package.ts";
import type { ProjectTree } from "../project_tree.ts";
import { referredFiles } from "../reading/references.ts";
import type { Convention } from "./convention.ts";

/** WordPress's functions, by their arguments. The last of these is the domain. */
const FUNCTIONS = {
  "1,2d": "__ _e esc_attr__ esc_attr_e esc_html__ esc_html_e esc_xml__ esc_xml_e",
  "1,2c,3d": "_x _ex esc_attr_x esc_html_x esc_xml_x",
  "1,2,4d": "_n",
  "1,2,3d": "_n_noop",
  "1,2,4c,5d": "_nx",
  "1,2,3c,4d": "_nx_noop",
};

const KEYWORDS = Object.entries(FUNCTIONS)
  .flatMap(([shape, names]) => names.split(" ").map((name) => `${name}:${shape}`));

const TEST_FOLDERS = ["test", "tests"];

export const fromWordPress: Convention = (tree, set, known) => {
  const files = referredFiles(set);
  if (files.length > 0 && !files.some((file) => /\.(?:php|[jt]sx?)$/.test(file))) return undefined;
  const main = tree.once(wordPressPackageOf, set.folder);
  const sign = main ??
    tree.above(set.folder, "composer.json").find(({ text }) => /"wordpress[\w-]*"/i.test(text));
  if (!sign && !/^X-Generator: *WP-CLI/m.test(set.header?.msgstr[0] ?? "")) return undefined;
  const domain = main?.textDomain, isTheme = main?.kind === "theme";
  // Under any other name, the set's domain may not be the one that the calls give.
  const isTextDomain = domain !== undefined &&
    [set.domain, known.domain].every((name) => (name ?? domain) === domain);
  return {
    domain,
    wordpressFiles: main && ["php", "jed"],
    config: {
      keywords: isTextDomain ? KEYWORDS : KEYWORDS.map((spec) => spec.replace(/(?::1)?,\dd$/, "")),
      // In scripts, _() is lodash.
      defaultKeywords: main && false,
      // So that no tags are learned from what WordPress's own extractor notes.
      commentTags: known.config.commentTags ?? [...USUAL_COMMENT_TAGS],
      packageName: main?.name,
      // Templates and patterns come with it, and a theme may get its first one at any time.
      wordpressHeader: isTheme && isTextDomain ? main.path : undefined,
      sources: sourcesIn(tree, sign?.folder ?? parentOf(set.folder), isTheme),
    },
    readFrom: sign && [sign.path],
  };
};

function sourcesIn(tree: ProjectTree, base: string, isTheme: boolean): SourcesConfig {
  const at = (path: string) => joinPath(base, path), variations = at("styles/**/*.json");
  const code = ["**/*.{php,js,jsx,ts,tsx}", "**/block.json"].map(at);
  return {
    include: isTheme ? [...code, at("**/theme.json"), variations] : code,
    exclude: TEST_FOLDERS.map(at).filter((path) => tree.has(path))
      .concat(["**/vendor", "**/*.min.js", "**/*.l10n.php"].map(at)),
    ...isTheme && { languages: { [variations]: "WordPressTheme" } },
    referencesFrom: base,
  };
}

/** The plug-in or theme that a folder is in. */
export function wordPressPackageOf(
  tree: ProjectTree,
  folder: string,
): WordPressPackage | undefined {
  return wordPressPackageAround(tree.files, folder, (one) => tree.filesIn(one));
}
