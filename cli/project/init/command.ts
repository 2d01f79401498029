import { attemptAsync, type Report } from "../../../lib/catalog/diagnostic.ts";
import { splitList } from "../../../lib/catalog/text.ts";
import { whenReady } from "../../../lib/files/blocking.ts";
import { withWritesInMemory } from "../../../lib/files/in_memory_writes.ts";
import { usageError } from "../../../lib/options/arguments.ts";
import type { ExtractProjectOptions } from "../../../lib/project/commands/extract.ts";
import { onOneThread, type Runner } from "../../../lib/project/jobs/run_jobs.ts";
import { requireFolder } from "../../../lib/project/sets/usual_folders.ts";
import type { Command } from "../../args/command.ts";
import { host } from "../../host/current.ts";
import { ruleFolders } from "../../io/its_search.ts";
import { portablePath } from "../../io/paths.ts";
import { sourceDate } from "../../io/source_date.ts";
import { writeStderr, writeStdout } from "../../io/streams.ts";
import type { Reporter } from "../../report/reporter.ts";
import { DRY_RUN_OPTION } from "../options.ts";
import { RUNNER } from "../pool.ts";
import { describeTemplate, describeUpdates } from "../report.ts";
import { describeForecast, describeProject } from "./report.ts";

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
      DRY_RUN_OPTION,
      { name: "schema", help: "only print the JSON Schema of msgkit.json" },
    ],
  }],
  notes: ["In a project without catalogs, it starts one for each LANGUAGE, such as de or pt_BR."],
  async run(args, reporter) {
    if (args.has("schema")) {
      for (const other of ["directory", "domain", "force", "dry-run"]) {
        args.exclusive("schema", other);
      }
      if (args.operands.length > 0) throw usageError("--schema takes no languages");
      return writeStdout((await import("../../../lib/project/config/keys.ts")).configSchema());
    }
    // The list of commands loads this module too, and needs none of extraction's packages.
    const { initProject } = await import("../../../lib/project/commands/init.ts");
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
    // Each step builds on the files of the one before, so a dry run writes them to memory.
    const isDryRun = args.has("dry-run"),
      runner = isDryRun ? onOneThread(withWritesInMemory(RUNNER.files)) : RUNNER;
    const result = await initProject(runner.files, settings);
    writeStdout(describeProject(result, isDryRun));
    const options = { folder: top, date: sourceDate(), itsFolders: ruleFolders() };
    if (result.isNew) return await startCatalogs(runner, options, reporter, isDryRun);
    const { runExtract } = await import("../../../lib/project/commands/extract.ts");
    const warn: Report = (fault) => reporter.report({ ...fault, severity: "warning" });
    const forecast = await attemptAsync(
      () => runExtract(runner, { ...options, dryRun: true }, "catalogs"),
      warn,
    );
    if (forecast) writeStdout(describeForecast(forecast));
    writeStdout("Next: msgkit extract, update, check, status or compile.\n");
  },
};

function askForLanguages(): string[] {
  if (!host.stdin.isTerminal() || !host.stderr.isTerminal()) return [];
  writeStderr("There are no catalogs here.\nWhich languages shall be started (such as: de ja)? ");
  // A terminal gives one line for each read.
  const line = new Uint8Array(4096), length = whenReady(() => host.stdin.readSync(line)) ?? 0;
  return splitList(new TextDecoder().decode(line.subarray(0, length)).trim());
}

async function startCatalogs(
  runner: Runner,
  options: ExtractProjectOptions,
  reporter: Reporter,
  isDryRun: boolean,
): Promise<void> {
  const { runExtract } = await import("../../../lib/project/commands/extract.ts");
  const { runUpdate } = await import("../../../lib/project/commands/update.ts");
  const made = await runExtract(runner, options);
  reporter.reportAll(made.diagnostics);
  writeStdout(made.templates.map(describeTemplate).join(""));
  if (reporter.errorCount > 0) return;
  if (made.catalogs.length > 0) return writeStdout(describeUpdates(made.catalogs, isDryRun));
  const { diagnostics, catalogs } = await runUpdate(runner, { folder: options.folder });
  reporter.reportAll(diagnostics);
  writeStdout(describeUpdates(catalogs, isDryRun));
}
