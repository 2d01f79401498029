import { splitList } from "../../../lib/catalog/text.ts";
import { quote } from "../../../lib/catalog/diagnostic.ts";
import { type Arguments, usageError } from "../../../lib/options/arguments.ts";
import { type ProjectStatus, runStatus } from "../../../lib/project/commands/status.ts";
import type { Command } from "../../args/command.ts";
import { wantsColor, writeStdout } from "../../io/streams.ts";
import {
  DIRECTORY_NOTE,
  DOMAIN_OPTION,
  EXEMPT_OPTION,
  readMinimum,
  readProjectOptions,
} from "../options.ts";
import { RUNNER } from "../pool.ts";
import { printDiagnostics } from "../report.ts";
import { svgChart } from "./chart.ts";
import { jsonReport } from "./json.ts";
import { markdownTable, textTable } from "./tables.ts";
import { host } from "../../host/current.ts";

const FORMATS = ["text", "json", "markdown", "svg"] as const;
type Format = typeof FORMATS[number];

const WRITERS: Record<Format, (status: ProjectStatus) => string> = {
  text: ({ languages }) => textTable(languages, wantsColor(host.stdout)),
  json: jsonReport,
  markdown: ({ languages }) => markdownTable(languages),
  svg: ({ languages }) => svgChart(languages),
};

export const status: Command = {
  name: "msgkit status",
  usage: "[OPTION]... [DIR]",
  summary: "Show how far each language is translated.",
  groups: [{
    title: "Options",
    options: [
      {
        name: "format",
        value: "FORMAT",
        choices: FORMATS,
        help: "print text (the default), json, markdown or svg",
      },
      { name: "json", help: "the same as --format=json" },
      { name: "fallback", help: "count what a base language supplies, as de does for de_AT" },
      { name: "base", value: "LANG=BASE", help: "count what BASE supplies for LANG" },
      { name: "min", value: "PERCENT", help: "fail if a language is translated less than this" },
      EXEMPT_OPTION,
      DOMAIN_OPTION,
    ],
  }],
  notes: [DIRECTORY_NOTE],
  async run(args, reporter) {
    const format = readFormat(args);
    const result = await runStatus(RUNNER, {
      ...readProjectOptions(args),
      fallback: args.has("fallback"),
      bases: readBases(args),
      ...readMinimum(args),
    });
    // The verdicts come last, where a long table does not push them out of sight.
    const verdicts = result.diagnostics.filter(({ code }) => code === "below-minimum");
    printDiagnostics(result.diagnostics.filter((one) => !verdicts.includes(one)), reporter);
    writeStdout(WRITERS[format](result));
    reporter.reportAll(verdicts);
  },
};

function readFormat(args: Arguments): Format {
  const format = args.choice("format", FORMATS);
  if (format !== "json") args.exclusive("json", "format");
  return format ?? (args.has("json") ? "json" : "text");
}

function readBases(args: Arguments): Record<string, string[]> {
  const bases = new Map<string, string[]>();
  for (const text of args.values("base")) {
    const [, language, list = ""] = /^([^=,]+)=([^=]+)$/.exec(text) ?? [];
    const named = splitList(list);
    if (named.length === 0) {
      throw usageError(`--base takes LANG=BASE, such as pt_BR=pt_PT, not ${quote(text)}`);
    }
    if (named.includes(language)) throw usageError(`${quote(language)} cannot be its own base`);
    bases.set(language, [...bases.get(language) ?? [], ...named]);
  }
  return Object.fromEntries(bases);
}
