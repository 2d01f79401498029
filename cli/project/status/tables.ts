import { escapeControls } from "../../../lib/catalog/diagnostic.ts";
import type { LanguageStatus } from "../../../lib/project/commands/status.ts";
import { alignColumns } from "../../report/columns.ts";

const BAR_WIDTH = 20;

export function textTable(languages: LanguageStatus[], hasColor: boolean): string {
  return alignColumns(cellsOf(languages))
    .map((line, index) =>
      index > 0 ? `${line}  ${bar(languages[index - 1], hasColor)}\n` : line + "\n"
    ).join("");
}

/** A table in GitHub's Markdown. */
export function markdownTable(languages: LanguageStatus[]): string {
  const [titles, ...rows] = cellsOf(languages);
  return [
    [...titles, "Progress"],
    [...titles.map((_, column) => column === 0 ? ":--" : "--:"), ":--"],
    ...rows.map((
      row,
      index,
    ) => [...row.map(escapeMarkdown), `\`${bar(languages[index], false)}\``]),
  ].map((cells) => `| ${cells.join(" | ")} |\n`).join("");
}

/** An underscore within a word, as in `pt_BR`, means nothing to Markdown. */
function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*[\]<>&|~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&");
}

/** The titles, and a row for each language. */
function cellsOf(languages: LanguageStatus[]): string[][] {
  const hasBases = languages.some(({ inherited }) => inherited !== undefined);
  return [
    [
      "Language",
      "Translated",
      ...hasBases ? ["Inherited"] : [],
      "Fuzzy",
      "Missing",
      "Done",
      "Words left",
    ],
    ...languages.map(({ language, translated, inherited, fuzzy, missing, percent, words }) =>
      [
        escapeControls(language),
        translated,
        ...hasBases ? [inherited] : [],
        fuzzy,
        missing,
        percent.toFixed(1) + "%",
        words,
      ].map(String)
    ),
  ];
}

function bar({ translated, fuzzy, total, percent }: LanguageStatus, hasColor: boolean): string {
  const done = Math.floor(BAR_WIDTH * percent / 100);
  const guessed = total > 0 ? Math.floor(BAR_WIDTH * (translated + fuzzy) / total) - done : 0;
  const paint = (color: number, text: string) => hasColor ? `\x1b[${color}m${text}\x1b[0m` : text;
  return paint(32, "█".repeat(done)) + paint(33, "▒".repeat(guessed)) +
    "·".repeat(BAR_WIDTH - done - guessed);
}
