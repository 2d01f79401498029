// Seeded code for the languages whose calls look like C's.

import type { Random } from "../../../tools/support/random.ts";

export interface Vocabulary {
  functions: string[];
  /** Strings, in which `TEXT` stands for a new text. */
  strings: string[];
  /** What texts end with: escapes and format directives. */
  endings: string[];
  operands: string[];
  operators: string[];
  /** Shapes of expressions, in which each `EXPR` stands for another. */
  shapes: string[];
  /** What may stand between tokens, in which `TEXT` stands for a new text. */
  gaps: string[];
}

export function statements(random: Random, words: Vocabulary): string {
  const name = () => "t" + random.below(1e9).toString(36);
  const gap = () => random.chance(0.2) ? random.pick(words.gaps).replaceAll("TEXT", name) : " ";
  const text = () => name() + (random.chance(0.3) ? random.pick(words.endings) : "");
  const call = (depth: number) =>
    random.pick(words.functions) + gap() + "(" +
    Array.from({ length: 1 + random.below(3) }, () => expression(depth)).join(",") + ")";
  const term = (depth: number): string => {
    const kind = random.below(depth > 0 ? 10 : 5);
    if (kind < 4) return random.pick(words.strings).replaceAll("TEXT", text);
    if (kind < 5) return random.pick(words.operands);
    if (kind < 8) return call(depth - 1);
    return random.pick(words.shapes).replaceAll("EXPR", () => expression(depth - 1));
  };
  const expression = (depth: number): string =>
    gap() + term(depth) + gap() +
    (random.chance(0.3) ? random.pick(words.operators) + expression(depth) : "");
  return Array.from({ length: 6 }, () => gap() + call(2) + ";\n").join("");
}

export const C_GAPS = ["\n", "\n\n", " /* TEXT */ ", " // TEXT\n", "\n/** TEXT\n * TEXT\n */\n"];
