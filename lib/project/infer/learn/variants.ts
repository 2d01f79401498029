// Settings that no file declares, and that only a trial against the catalogs shows.

import { mayBePage } from "../../../extract/kinds_of_file.ts";
import { sourceLanguageOf } from "../../../extract/registry.ts";
import type { ExtractionConfig } from "../../config/config.ts";
import { readAnyText } from "../../sources/source_text.ts";
import { wordPressPackageOf } from "../conventions/wordpress.ts";
import type { Evidence } from "../evidence.ts";
import type { ProjectTree } from "../project_tree.ts";
import type { Learned } from "./learn.ts";
import { CHANGED_REASON } from "./missed.ts";

/** Gives settings to try, if there is a sign that they could help. */
type Variant = (tree: ProjectTree, set: Evidence, best: Learned) => ExtractionConfig | false;

const VARIANTS: readonly Variant[] = [
  ({ paths }) =>
    paths.some((path) => /\.(?:metainfo|appdata)\.xml/.test(path)) && { metainfo: "appstream" },
  // An application usually sets this in its code.
  ({ files, paths }, _set, { missed }) =>
    missed.some(({ reason }) => reason === CHANGED_REASON) &&
    paths.some((path) => mayBeJinja(path) && readAnyText(files, path)?.includes("endtrans")) &&
    { trimmed: true },
  (tree, set) => {
    const main = tree.once(wordPressPackageOf, set.folder);
    return main !== undefined && { wordpressHeader: main.path };
  },
];

const mayBeJinja = (path: string): boolean => mayBePage(path) || sourceLanguageOf(path) === "Jinja";

/** A variant is taken if most of what it adds is in the catalogs. */
export async function withVariants(
  tree: ProjectTree,
  set: Evidence,
  plain: Learned,
  learn: (start: ExtractionConfig) => Promise<Learned>,
): Promise<Learned> {
  let best = plain;
  for (const variant of VARIANTS) {
    const more = best.found < best.known && variant(tree, set, best);
    if (!more) continue;
    const tried = await learn({ ...best.config, ...more });
    if (tried.found - best.found > Math.max(0, tried.added - best.added)) {
      best = { ...tried, learnedKeywords: best.learnedKeywords.concat(tried.learnedKeywords) };
    }
  }
  return best;
}
