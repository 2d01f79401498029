import type { Random } from "../../../tools/support/random.ts";

/**
 * Makes sources out of snippets, which have ` | ` between them. In one, `↵` is a line end, `§` becomes a word of its own, so that no two messages are
 * the same, and `¶` any other snippet.
 */
export function fromPieces(list: string, separators: string[]): (random: Random) => string {
  const pieces = list.split(/\s+\| /).map((piece) => piece.replaceAll("↵", "\n"));
  return (random) => {
    const expand = (depth: number): string =>
      random.pick(depth > 2 ? pieces.filter((piece) => !piece.includes("¶")) : pieces)
        .replace(
          /[§¶]/g,
          (sign) => sign === "§" ? "w" + random.below(1e9).toString(36) : expand(depth + 1),
        );
    return Array.from({ length: 30 }, () => expand(0) + random.pick(separators)).join("") + "\n";
  };
}
