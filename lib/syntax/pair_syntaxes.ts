// The rows of `syntaxes.ts` that GNU's commands take in place of PO. Every command's bundle holds
// them, so they stand apart from the rest.

import { propertiesSyntax } from "./properties/syntax.ts";
import { stringTableSyntax } from "./stringtable/syntax.ts";
import type { PairSyntax } from "./syntax.ts";

export const PAIR_SYNTAXES = {
  properties: propertiesSyntax,
  stringtable: stringTableSyntax,
} satisfies Record<string, PairSyntax>;

export type PairSyntaxName = keyof typeof PAIR_SYNTAXES;

export const PAIR_SYNTAX_NAMES = Object.keys(PAIR_SYNTAXES) as PairSyntaxName[];
