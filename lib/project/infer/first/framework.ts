import type { Proposal } from "../propose_sets.ts";

/** What a framework proposes for a project that has no catalogs. */
export interface FirstSets {
  proposals: Proposal[];
  /** The languages that the framework's own settings list, as they spell them. */
  languages?: string[];
}
