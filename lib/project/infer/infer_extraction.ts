import {
  type ExtractionConfig,
  namesFiles,
  type SetConfig,
  UNKNOWN_EXTRACTOR,
} from "../config/config.ts";
import { type Learned, learnSettings } from "./learn/learn.ts";
import { withVariants } from "./learn/variants.ts";
import type { ProjectTree } from "./project_tree.ts";
import type { Proposal } from "./propose_sets.ts";

export interface Inferred {
  /** The settings to extract with, or the other tool that does. */
  config: ExtractionConfig & Pick<SetConfig, "extractor" | "references">;
  learned?: Learned;
}

/** Below this share of the catalogs' messages, what was found is chance. */
const LEAST_FOUND_SHARE = 0.25;

/** Completes what the project declares by trials against its catalogs. */
export async function inferExtraction(
  tree: ProjectTree,
  { config: { extractor }, evidence, declared }: Proposal,
  itsFolders: string[] = [],
): Promise<Inferred> {
  if (extractor !== undefined) return { config: { extractor } };
  const learn = (start: ExtractionConfig) => learnSettings(tree, evidence, start, itsFolders);
  const learned = await withVariants(tree, evidence, await learn(declared.config), learn);
  const isChance = declared.config.sources?.list === undefined &&
    learned.found < LEAST_FOUND_SHARE * learned.known;
  const isOurs = namesFiles(learned.config.sources) && !isChance;
  if (isOurs) return { config: learned.config, learned };
  // The other tool's template has the references that it wants.
  const layout = declared.config.references && evidence.template ? { references: undefined } : {};
  return { config: { extractor: UNKNOWN_EXTRACTOR, ...layout }, learned };
}
