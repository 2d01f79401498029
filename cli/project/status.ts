import { escapeControls } from "../../lib/catalog/diagnostic.ts";
import type { Statistics } from "../../lib/catalog/statistics.ts";
import { DIRECTORY_NOTE, DOMAIN_OPTION, readNumber, readProject } from "./options.ts";
import { runJobs } from "./pool.ts";
import { diagnosticsOf, printDiagnostics } from "./report.ts";
import type { Command } from "../args/command.ts";
import { wantsColor, writeStdout } from "../io/streams.ts";

/** One language, over all its domains. Scripts read this as JSON. */
interface Progress {
  language: string;
  translated: number;
  fuzzy: number;
  missing: number;
  total: number;
  /** Rounded down to a tenth, so that 100 means complete. */
  percent: number;
}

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
    const { catalogs } = readProject(args, reporter.report);
    const results = await runJobs(catalogs.map((catalog) => ({ kind: "count", catalog })));
    printDiagnostics(diagnosticsOf(results), reporter);
    const read = results.flatMap(({ counts }, i) => counts ? [{ ...catalogs[i], ...counts }] : []);
    const languages = [...Map.groupBy(read, ({ language }) => language)].map(([language, parts]) =>
      addUp(language, parts, parts.some(({ isEmpty }) => isEmpty))
    );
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

function addUp(language: string, parts: Statistics[], hasEmpty: boolean): Progress {
  const sum = (kind: keyof Statistics) => parts.reduce((total, part) => total + part[kind], 0);
  const translated = sum("translated"), fuzzy = sum("fuzzy"), missing = sum("untranslated");
  const total = translated + fuzzy + missing;
  // A catalog without messages is no sign that the work is done.
  const percent = Math.min(
    Math.floor(1000 * translated / (total || 1)) / 10,
    hasEmpty ? 99.9 : 100,
  );
  return { language, translated, fuzzy, missing, total, percent };
}

function table(languages: Progress[]): string {
  const rows = [
    ["Language", "Translated", "Fuzzy", "Missing", "Done"],
    ...languages.map(({ language, translated, fuzzy, missing, percent }) =>
      [escapeControls(language), translated, fuzzy, missing, percent.toFixed(1) + "%"].map(String)
    ),
  ];
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0)
  );
  return rows.map((row, index) => {
    const cells = row.map((cell, column) =>
      column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column])
    );
    return cells.concat(index > 0 ? bar(languages[index - 1]) : []).join("  ") + "\n";
  }).join("");
}

const BAR_WIDTH = 20;

function bar({ translated, fuzzy, total, percent }: Progress): string {
  const done = Math.floor(BAR_WIDTH * percent / 100);
  const guessed = total > 0 ? Math.floor(BAR_WIDTH * (translated + fuzzy) / total) - done : 0;
  const paint = (color: number, text: string) =>
    wantsColor(Deno.stdout) ? `\x1b[${color}m${text}\x1b[0m` : text;
  return paint(32, "█".repeat(done)) + paint(33, "▒".repeat(guessed)) +
    "·".repeat(BAR_WIDTH - done - guessed);
}
