import type { FormatName } from "../../../lib/catalog/flags.ts";
import type { Random } from "../../../tools/support/random.ts";

/** How to make up strings of one format language. */
export interface FormatSample {
  /** Makes the tokens of one string, mostly valid directives. The harness joins and mutates them. */
  tokens(random: Random): string[];
  /** Characters that mean something in the language, for mutations. */
  alphabet: string;
}

export type FormatSamples = Partial<Record<FormatName, FormatSample>>;
