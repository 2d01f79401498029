import { unicodeWidth } from "@std/cli/unicode-width";
import { escapeControls } from "../../lib/catalog/diagnostic.ts";
import { type LanguageStatus, projectStatus } from "../../lib/project/project_status.ts";
import type { Command } from "../args/command.ts";
import { wantsColor, writeStdout } from "../io/streams.ts";
import { DIRECTORY_NOTE, DOMAIN_OPTION, readNumber, readProjectOptions } from "./options.ts";
import { THREADED_FILES } from "./pool.ts";
import { printDiagnostics } from "./report.ts";

export const status: Command = {
  name: "msgkit status",
  usage: "[OPTION]... [DIR]",
  summary: "Show how far each language is translated.",
  groups: [{
    title: "Options",
    options: [
      { name: "json", help: "print JSON instead of a table" },
      { name: "min", value: "PERCENT", help: "fail if a language is translated less than this" },
      DOMAIN_OPTION,
    ],
  }],
  notes: [DIRECTORY_NOTE],
  async run(args, reporter) {
    const least = readNumber(args, "min", 100) ?? 0;
    const { diagnostics, languages } = await projectStatus(
      THREADED_FILES,
      readProjectOptions(args),
    );
    printDiagnostics(diagnostics, reporter);
    writeStdout(
      args.has("json") ? JSON.stringify({ languages }, null, 2) + "\n" : table(languages),
    );
    for (const { language, percent, translated, total } of languages) {
      if (percent >= least || translated < total && 100 * translated >= least * total) continue;
      const message = `${language} is ${percent}% translated, which is below ${least}%`;
      reporter.report({ severity: "error", code: "below-minimum", message });
    }
  },
};

function table(languages: LanguageStatus[]): string {
  const rows = [
    ["Language", "Translated", "Fuzzy", "Missing", "Done"],
    ...languages.map(({ language, translated, fuzzy, missing, percent }) =>
      [escapeControls(language), translated, fuzzy, missing, percent.toFixed(1) + "%"].map(String)
    ),
  ];
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, unicodeWidth(row[column])), 0)
  );
  return rows.map((row, index) => {
    const cells = row.map((cell, column) => {
      const padding = " ".repeat(widths[column] - unicodeWidth(cell));
      return column === 0 ? cell + padding : padding + cell;
    });
    return cells.concat(index > 0 ? bar(languages[index - 1]) : []).join("  ") + "\n";
  }).join("");
}

const BAR_WIDTH = 20;

function bar({ translated, fuzzy, total, percent }: LanguageStatus): string {
  const done = Math.floor(BAR_WIDTH * percent / 100);
  const guessed = total > 0 ? Math.floor(BAR_WIDTH * (translated + fuzzy) / total) - done : 0;
  const paint = (color: number, text: string) =>
    wantsColor(Deno.stdout) ? `\x1b[${color}m${text}\x1b[0m` : text;
  return paint(32, "█".repeat(done)) + paint(33, "▒".repeat(guessed)) +
    "·".repeat(BAR_WIDTH - done - guessed);
}
