import { escapeControls, quote } from "../../lib/catalog/diagnostic.ts";
import { counted, someOf, splitList } from "../../lib/catalog/text.ts";
import { toolName } from "../../lib/project/config/config.ts";
import type { InitResult, SetReport } from "../../lib/project/commands/init.ts";
import type { Learned } from "../../lib/project/infer/learn/learn.ts";
import { usageError } from "../../lib/options/arguments.ts";
import { requireFolder } from "../../lib/project/sets/usual_folders.ts";
import type { Command } from "../args/command.ts";
import { ruleFolders } from "../io/its_search.ts";
import { portablePath } from "../io/paths.ts";
import { sourceDate } from "../io/source_date.ts";
import { writeStderr, writeStdout } from "../io/streams.ts";
import type { Reporter } from "../report/reporter.ts";
import { RUNNER } from "./pool.ts";
import { describeTemplate, describeUpdates, manyOfOneTool } from "./report.ts";

export const init: Command = {
  name: "msgkit init",
  usage: "[OPTION]... [LANGUAGE]...",
  summary: "Find the project's catalogs and sources, and write msgkit.json.",
  groups: [{
    title: "Options",
    options: [
      { name: "directory", short: "C", value: "DIR", help: "the project's top (this folder)" },
      { name: "domain", value: "NAME", help: "name the catalogs that are started" },
      { name: "force", help: "replace a msgkit.json that is there" },
      { name: "schema", help: "only print the JSON Schema of msgkit.json" },
    ],
  }],
  notes: ["In a project without catalogs, it starts one for each LANGUAGE, such as de or pt_BR."],
  async run(args, reporter) {
    if (args.has("schema")) {
      for (const other of ["directory", "domain", "force"]) args.exclusive("schema", other);
      if (args.operands.length > 0) throw usageError("--schema takes no languages");
      return writeStdout((await import("../../lib/project/config/keys.ts")).configSchema());
    }
    // The list of commands loads this module too, and needs none of extraction's packages.
    const { initProject } = await import("../../lib/project/commands/init.ts");
    const top = portablePath(args.value("directory") ?? ".");
    requireFolder(RUNNER.files, top);
    const settings = {
      top,
      force: args.has("force"),
      domain: args.value("domain"),
      itsFolders: ruleFolders(),
      languages: args.operands.flatMap(splitList),
      askForLanguages,
    };
    const result = await initProject(RUNNER.files, settings);
    writeStdout(describeProject(result));
    if (result.isNew) await startCatalogs(top, reporter);
    else writeStdout("Next: msgkit extract, update, check, status or compile.\n");
  },
};

function askForLanguages(): string[] {
  if (!Deno.stdin.isTerminal() || !Deno.stderr.isTerminal()) return [];
  writeStderr("There are no catalogs here.\n");
  return splitList(prompt("Which languages shall be started (such as: de ja)?") ?? "");
}

async function startCatalogs(folder: string, reporter: Reporter): Promise<void> {
  const { runExtract } = await import("../../lib/project/commands/extract.ts");
  const { runUpdate } = await import("../../lib/project/commands/update.ts");
  const made = await runExtract(RUNNER, {
    folder,
    date: sourceDate(),
    itsFolders: ruleFolders(),
  });
  reporter.reportAll(made.diagnostics);
  writeStdout(made.templates.map(describeTemplate).join(""));
  if (reporter.errorCount > 0) return;
  if (made.catalogs.length > 0) return writeStdout(describeUpdates(made.catalogs));
  const { diagnostics, catalogs } = await runUpdate(RUNNER, { folder });
  reporter.reportAll(diagnostics);
  writeStdout(describeUpdates(catalogs));
}

function describeProject({ file, sets, leftOut }: InitResult): string {
  const others = leftOut.map(({ path, reason, catalogCount }) =>
    `Left out: ${path}${
      catalogCount > 0 ? `, with ${counted(catalogCount, "catalog")}` : ""
    } (${reason})`
  );
  const { single, many } = manyOfOneTool(sets, ({ config }) => config.extractor);
  const summaries = many.map(([tool, own]) => describeSets(tool, own));
  const blocks = [...single.map(describeSet), ...summaries, others, [`Wrote ${file}.`]].filter((
    { length },
  ) => length > 0);
  return blocks.map((lines) => lines.map(escapeControls).join("\n") + "\n").join("\n");
}

function describeSets(tool: string, sets: SetReport[]): string[] {
  const count = sets.reduce((sum, { catalogCount }) => sum + catalogCount, 0);
  const languages = new Set(sets.flatMap(({ languages }) => languages));
  return [
    `${sets.length} sets: ${counted(count, "catalog")} in ${counted(languages.size, "language")}`,
    `  catalogs  ${someOf(sets.map(({ config }) => config.catalogs), 2)}`,
    `  templates ${toolName(tool)} extracts, and msgkit extract leaves them alone`,
  ];
}

function describeSet({ config, catalogCount, languages, readFrom, learned }: SetReport): string[] {
  const { catalogs, template, sourceLanguage, extractor, sources } = config;
  const amount = catalogCount > 0
    ? `${counted(catalogCount, "catalog")} in ${counted(languages.length, "language")}`
    : `new, for ${languages.join(", ")}`;
  const kept = template ?? (sourceLanguage ? `the ${sourceLanguage} catalog` : "none is kept");
  const rows: [string, string[]][] = [
    ["template", [
      kept +
      (extractor === undefined
        ? ""
        : `; ${toolName(extractor)} extracts, and msgkit extract leaves it alone`),
    ]],
    ["sources", [...sources?.list ? [sources.list] : [], ...sources?.include ?? []]],
    ["settings", readFrom],
    ["learned", extractor === undefined && learned?.learnedKeywords || []],
  ];
  const lines = rows.filter(([, values]) => values.length > 0)
    .map(([name, values]) =>
      `${name.padEnd(10)}${name === "settings" ? "from " : ""}${someOf(values, 8)}`
    );
  const proof = learned && extractor === undefined && catalogCount > 0
    ? describeCoverage(learned)
    : [];
  return [`${catalogs}: ${amount}`, ...[...lines, ...proof].map((line) => "  " + line)];
}

function describeCoverage({ known, found, added, missed }: Learned): string[] {
  const number = (count: number) => count.toLocaleString("en-US");
  const more = added > 0 ? `, and ${number(added)} new` : "";
  return [
    `these settings find ${number(found)} of the catalogs' ${number(known)} messages${more}`,
    ...missed.flatMap(({ reason, count, examples }) => [
      `  ${number(count)}: ${reason}`,
      ...examples.map(({ msgid, file, line }) =>
        `      ${quote(msgid)}${file === undefined ? "" : ` (${file}${line ? `:${line}` : ""})`}`
      ),
    ]),
  ];
}
