// Settings that no file declares, and that only a trial against the catalogs shows.

import { mayBeTemplate } from "../../extract/embedded/recognize.ts";
import { parentOf } from "../../files/paths.ts";
import type { ExtractionConfig } from "../config/config.ts";
import { readAnyText } from "../sources/source_text.ts";
import { wordPressKind } from "../sources/wordpress_header.ts";
import type { FoundSet, Tree } from "./found_set.ts";
import { type Learned, learnSettings } from "./learn/learn.ts";
import { CHANGED_REASON } from "./learn/missed.ts";

/** Gives settings to try, if there is a sign that they could help. */
type Variant = (tree: Tree, set: FoundSet, best: Learned) => ExtractionConfig | false;

const VARIANTS: readonly Variant[] = [
  ({ paths }) =>
    paths.some((path) => /\.(?:metainfo|appdata)\.xml/.test(path)) && { metainfo: "appstream" },
  // An application usually sets this in its code.
  ({ files, paths }, _set, { missed }) =>
    missed.some(({ reason }) => reason === CHANGED_REASON) &&
    paths.some((path) => mayBeJinja(path) && readAnyText(files, path)?.includes("endtrans")) &&
    { trimmed: true },
  (tree, set) => {
    const wordpressHeader = findWordPressHeader(tree, parentOf(set.folder));
    return wordpressHeader !== undefined && { wordpressHeader };
  },
];

const mayBeJinja = (path: string): boolean => mayBeTemplate(path) || /\.(?:jinja2?|j2)$/.test(path);

/** The main file of the plug-in or theme in a folder. */
export function findWordPressHeader({ files, paths }: Tree, folder: string): string | undefined {
  return paths.find((path) =>
    /\.php$|(?:^|\/)style\.css$/.test(path) && parentOf(path) === folder &&
    wordPressKind(readAnyText(files, path) ?? "")
  );
}

/** A variant is taken if most of what it adds is in the catalogs. */
export async function withVariants(tree: Tree, set: FoundSet, plain: Learned): Promise<Learned> {
  let best = plain;
  for (const variant of VARIANTS) {
    const more = best.found < best.known && variant(tree, set, best);
    if (!more) continue;
    const tried = await learnSettings(tree, set, { ...best.config, ...more });
    if (tried.found - best.found > Math.max(0, tried.added - best.added)) {
      best = { ...tried, learnedKeywords: best.learnedKeywords.concat(tried.learnedKeywords) };
    }
  }
  return best;
}
