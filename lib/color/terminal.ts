import { computeStyle, parseStyleSheet, type TextStyle } from "./css.ts";
import type { Rgb } from "./css_color.ts";
import type { Line } from "./spans.ts";

/** How many colours a terminal shows; `"true"` is 24-bit colour. */
export type ColorDepth = 16 | 256 | "true";

/** The sixteen terminal colours in order, valued as CSS's basic names so that those map exactly. */
// deno-fmt-ignore
const BASIC_COLORS: readonly Rgb[] = [
  [0, 0, 0], [128, 0, 0], [0, 128, 0], [128, 128, 0],
  [0, 0, 128], [128, 0, 128], [0, 128, 128], [192, 192, 192],
  [128, 128, 128], [255, 0, 0], [0, 255, 0], [255, 255, 0],
  [0, 0, 255], [255, 0, 255], [0, 255, 255], [255, 255, 255],
];

/** After the basic colours come a 6 by 6 by 6 cube and 24 greys. */
function paletteColor(index: number): Rgb {
  if (index < 16) return BASIC_COLORS[index];
  const grey = 8 + 10 * (index - 232);
  if (index >= 232) return [grey, grey, grey];
  const level = (place: number) => {
    const step = Math.floor((index - 16) / place) % 6;
    return step === 0 ? 0 : 55 + 40 * step;
  };
  return [level(36), level(6), level(1)];
}

function nearestIndex(color: Rgb, paletteSize: number): number {
  let nearest = 0, least = Infinity;
  for (let index = 0; index < paletteSize; index++) {
    const [red, green, blue] = paletteColor(index);
    const distance = Math.hypot(red - color[0], green - color[1], blue - color[2]);
    if (distance < least) [nearest, least] = [index, distance];
  }
  return nearest;
}

const FOREGROUND = 30, BACKGROUND = 40;

function colorCode(color: Rgb, layer: number, depth: ColorDepth): string {
  const index = nearestIndex(color, depth === 256 ? 256 : 16);
  // A basic colour keeps its own code at every depth, so that it follows the user's theme.
  const isExact = paletteColor(index).every((channel, i) => channel === color[i]);
  if (depth === "true" && !isExact) return `${layer + 8};2;${color.join(";")}`;
  if (index >= 16) return `${layer + 8};5;${index}`;
  return String(index < 8 ? layer + index : layer + 60 + index - 8);
}

/** The control sequence that turns a style on, or "" for plain text. */
function styleSequence(style: TextStyle, depth: ColorDepth): string {
  const codes = [
    style.bold && "1",
    style.italic && "3",
    style.underline && "4",
    typeof style.color === "object" && colorCode(style.color, FOREGROUND, depth),
    typeof style.background === "object" && colorCode(style.background, BACKGROUND, depth),
  ].filter(Boolean);
  return codes.length === 0 ? "" : `\x1b[${codes.join(";")}m`;
}

const RESET = "\x1b[0m";

/** Each line ends unstyled, so that a pager or `grep` can show it alone. */
export function renderTerminal(lines: Iterable<Line>, css: string, depth: ColorDepth): string {
  const rules = parseStyleSheet(css);
  const sequences = new Map<string, string>();
  return Array.from(lines, (line) => {
    let output = "", active = "";
    for (const { text, classes } of line) {
      if (text === "") continue;
      const key = classes.join();
      let sequence = sequences.get(key);
      if (sequence === undefined) {
        sequences.set(key, sequence = styleSequence(computeStyle(rules, classes), depth));
      }
      if (sequence !== active) output += (active && RESET) + sequence;
      output += text;
      active = sequence;
    }
    return output + (active && RESET);
  }).join("\n");
}
