import { type ExtractionConfig, UNKNOWN_EXTRACTOR } from "../config/config.ts";
import type { Tree } from "./found_set.ts";
import { type Learned, learnSettings } from "./learn/learn.ts";
import type { PlannedSet } from "./plan_project.ts";
import { withVariants } from "./variants.ts";

export interface Inferred {
  /** The settings to extract with, or the other tool that does. */
  config: ExtractionConfig & { extractor?: string | undefined };
  learned?: Learned;
}

/** Below this share of the catalogs' messages, what was found is chance. */
const LEAST_SHARE = 0.25;

export async function inferExtraction(
  tree: Tree,
  { plan, found, declared }: PlannedSet,
): Promise<Inferred> {
  const { extractor } = plan.config;
  if (extractor !== undefined) return { config: { extractor } };
  const { width: _width, wrap: _wrap, references: _references, ...start } = declared.config;
  const learned = await withVariants(tree, found, await learnSettings(tree, found, start));
  const { sources } = learned.config;
  const hasSources = sources?.list !== undefined || Boolean(sources?.include?.length);
  const isChance = start.sources?.list === undefined && learned.found < LEAST_SHARE * learned.known;
  return {
    config: hasSources && !isChance ? learned.config : { extractor: UNKNOWN_EXTRACTOR },
    learned,
  };
}
