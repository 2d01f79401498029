import { unicodeWidth } from "@std/cli/unicode-width";
import { escapeControls } from "../../../lib/catalog/diagnostic.ts";
import { counted } from "../../../lib/catalog/text.ts";
import type { LanguageStatus } from "../../../lib/project/commands/status.ts";

// In pixels. A monospaced font lets text be measured without knowing the reader's fonts.
const CHARACTER = 7.3, ROW = 20, MARGIN = 16, GAP = 8, COLUMN_GAP = 24;
const BAR_HEIGHT = 10, NARROWEST_BAR = 120;
/** About the width of a README on GitHub, which shrinks a wider picture. */
const PAGE = 840;
const ROWS_BEFORE_SPLITTING = 16;

// A picture follows the browser's theme, which may not be the page's, so it has its own background.
const STYLE = `<style>
text{font:12px ui-monospace,Menlo,Consolas,"DejaVu Sans Mono",monospace;fill:#1f2328}
.card{fill:#fff;stroke:#d1d9e0}.translated{fill:#1a7f37}.inherited{fill:#54aeff}
.fuzzy{fill:#d4a72c}.missing{fill:#d8dee4}
@media (prefers-color-scheme:dark){
text{fill:#e6edf3}.card{fill:#0d1117;stroke:#3d444d}.translated{fill:#3fb950}
.inherited{fill:#1f6feb}.fuzzy{fill:#9e6a03}.missing{fill:#30363d}
}
</style>`;

type Kind = "translated" | "inherited" | "fuzzy" | "missing";

/** The widths of a row's parts. */
interface RowLayout {
  name: number;
  bar: number;
  /** Zero if no language has words left. */
  words: number;
  whole: number;
}

/** A bar for each language. Nothing but the names and counts decides its bytes. */
export function svgChart(languages: LanguageStatus[]): string {
  const kinds: Kind[] = languages.some(({ inherited }) => inherited)
    ? ["translated", "inherited", "fuzzy", "missing"]
    : ["translated", "fuzzy", "missing"];
  const name = Math.max(0, ...languages.map(({ language }) => widthOf(language))) + GAP;
  const mostWords = Math.max(0, ...languages.map(({ words }) => words));
  const words = mostWords > 0 ? GAP + widthOf(wordsLeft(mostWords)) : 0;
  const labels = name + GAP + widthOf("100.0%") + words;
  const fitting = Math.floor(
    (PAGE - 2 * MARGIN + COLUMN_GAP) / (labels + NARROWEST_BAR + COLUMN_GAP),
  );
  const columns = Math.max(
    1,
    Math.min(fitting, Math.ceil(languages.length / ROWS_BEFORE_SPLITTING)),
  );
  const rows = Math.ceil(languages.length / columns);
  const bar = Math.max(NARROWEST_BAR, columns === 1 ? legendWidth(kinds) - labels : 0);
  const layout = { name, bar, words, whole: labels + bar };
  const width = 2 * MARGIN + columns * (layout.whole + COLUMN_GAP) - COLUMN_GAP;
  const legendTop = MARGIN + rows * ROW + GAP, height = legendTop + BAR_HEIGHT + MARGIN;
  const summary = languages.map((one) =>
    `${one.language} ${percentOf(one)}` + (one.words > 0 ? ` (${wordsLeft(one.words)})` : "")
  ).join(", ");
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>Translation status of ${counted(languages.length, "language")}</title>`,
    `<desc>${escapeXml(summary)}</desc>`,
    STYLE,
    `<rect class="card" x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="6"/>`,
    ...languages.map((language, index) => {
      const x = MARGIN + Math.floor(index / rows) * (layout.whole + COLUMN_GAP);
      return group(x, MARGIN + index % rows * ROW, row(language, layout));
    }),
    ...kinds.map((kind, index) =>
      group(
        MARGIN + legendWidth(kinds.slice(0, index)),
        legendTop,
        box(kind, 0, BAR_HEIGHT) + text(kind, BAR_HEIGHT + GAP / 2),
      )
    ),
    "</svg>\n",
  ].join("\n");
}

function row(status: LanguageStatus, { name, bar, words, whole }: RowLayout): string {
  const { language, translated, inherited = 0, fuzzy, total } = status;
  // Rounded down, so that only a complete language fills its bar.
  const [own, done, guessed] = [translated - inherited, translated, translated + fuzzy]
    .map((count) => name + Math.floor(bar * count / (total || 1)));
  return text(language, 0) + box("translated", name, own) + box("inherited", own, done) +
    box("fuzzy", done, guessed) + box("missing", guessed, name + bar) +
    text(percentOf(status), whole - words, ' text-anchor="end"') +
    (status.words > 0 ? text(wordsLeft(status.words), whole, ' text-anchor="end"') : "");
}

function wordsLeft(words: number): string {
  return `${counted(words, "word")} left`;
}

function percentOf({ percent }: LanguageStatus): string {
  return percent.toFixed(1) + "%";
}

function legendWidth(kinds: Kind[]): number {
  return kinds.reduce((sum, kind) => sum + BAR_HEIGHT + widthOf(kind) + 2 * GAP, 0);
}

function widthOf(label: string): number {
  return Math.ceil(unicodeWidth(escapeControls(label)) * CHARACTER);
}

function group(x: number, y: number, content: string): string {
  return `<g transform="translate(${x} ${y})">${content}</g>`;
}

function box(kind: Kind, left: number, right: number): string {
  if (right === left) return "";
  return `<rect class="${kind}" x="${left}" width="${right - left}" height="${BAR_HEIGHT}"/>`;
}

function text(label: string, x: number, attributes = ""): string {
  return `<text x="${x}" y="${BAR_HEIGHT - 1}"${attributes}>${escapeXml(label)}</text>`;
}

/** The result is ASCII, so a shell that recodes the output cannot spoil it. */
function escapeXml(label: string): string {
  // XML has no way to spell the last two code points of the first plane.
  return escapeControls(label).replace(/[\ufffe\uffff]/g, "\ufffd")
    .replace(/[&<>]|[^ -~]/gu, (char) => `&#${char.codePointAt(0)};`);
}
