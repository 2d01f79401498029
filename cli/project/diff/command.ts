import { type Diagnostic, quote } from "../../../lib/catalog/diagnostic.ts";
import { counted, splitList } from "../../../lib/catalog/text.ts";
import type { ChangeKind } from "../../../lib/changes/changes_between.ts";
import { isEmptyDiff } from "../../../lib/diff/catalog_diff.ts";
import { foldersUpFrom } from "../../../lib/files/paths.ts";
import { type Arguments, listChoices, usageError } from "../../../lib/options/arguments.ts";
import { type DiffProjectResult, runDiff } from "../../../lib/project/commands/diff.ts";
import type { Command } from "../../args/command.ts";
import { host } from "../../host/current.ts";
import { HOST_FILES } from "../../io/host_files.ts";
import { isNullDevice, isStdin, portablePath } from "../../io/paths.ts";
import { wantsColor, writeStdout } from "../../io/streams.ts";
import { DOMAIN_OPTION } from "../options.ts";
import { driverReport } from "./driver.ts";
import { openRevision } from "./git_revision.ts";
import { jsonReport } from "./json.ts";
import { KINDS } from "./kinds.ts";
import { markdownReport } from "./markdown.ts";
import { textReport } from "./text.ts";
import { compareFiles, readVersion, targetAt } from "./two_files.ts";

const FORMATS = ["text", "markdown", "json"] as const;
const COLOR_CHOICES = ["auto", "always", "never"] as const;

const WRITERS: Record<typeof FORMATS[number], typeof textReport> = {
  text: textReport,
  markdown: markdownReport,
  json: jsonReport,
};

export const diff: Command = {
  name: "msgkit diff",
  usage: "[OPTION]... [OLD.po NEW.po | DIR | FILE...]",
  summary: "Show what changed, message by message, since a commit or between two files.",
  inputs: "files and folders",
  groups: [{
    title: "Options",
    options: [
      { name: "base", value: "REV", help: "compare with this git revision, by default HEAD" },
      {
        name: "format",
        value: "FORMAT",
        choices: FORMATS,
        help: "print text (the default), markdown or json",
      },
      {
        name: "fail-on",
        value: "KIND,...",
        choices: KINDS,
        help: "fail if there is a change of such a kind",
      },
      {
        name: "color",
        value: "WHEN",
        choices: COLOR_CHOICES,
        help: "colour the text: auto (the default), always or never",
      },
      DOMAIN_OPTION,
      { name: "driver", help: "take the operands that git gives a diff driver" },
    ],
  }],
  notes: [
    "Two files are compared with each other, unless --base is given. Otherwise the project, or each " +
    "DIR and FILE, is compared with REV. Wrapping, order, line numbers and dates do not count.",
    `KIND is ${listChoices(KINDS)}.`,
  ],
  async run(args, reporter) {
    const format = args.choice("format", FORMATS) ?? "text", forbidden = readKinds(args);
    if (format !== "text" && args.has("color")) {
      throw usageError("--color is only for --format=text");
    }
    const hasColor = readColor(args), paths = args.operands.map(portablePath);
    if (args.has("driver")) {
      for (const other of ["base", "format", "fail-on", "domain"]) args.exclusive("driver", other);
      return writeStdout(await driverReport(paths, hasColor));
    }
    const isPair = paths.length === 2 && !args.has("base") && !paths.some(isFolder);
    const result = await (isPair ? comparePair(paths, args) : compareWithGit(paths, args));
    reporter.reportAll(result.diagnostics);
    try {
      writeStdout(WRITERS[format](result, hasColor));
    } finally {
      // The verdict stands even if a reader such as head closes the pipe.
      reporter.reportAll(verdicts(result, forbidden));
    }
  },
};

function readKinds(args: Arguments): ChangeKind[] {
  const words = args.values("fail-on").flatMap((list) =>
    splitList(list).length > 0 ? splitList(list) : list
  );
  const wrong = words.find((word) => !KINDS.some((kind) => kind === word));
  if (wrong === undefined) return KINDS.filter((kind) => words.includes(kind));
  throw usageError(`--fail-on takes ${listChoices(KINDS)}, not ${quote(wrong)}`);
}

function readColor(args: Arguments): boolean {
  const when = args.choice("color", COLOR_CHOICES) ?? "auto";
  if (when !== "auto") return when === "always";
  // Git's pager shows colour, though the driver writes to a pipe.
  const isPaged = args.has("driver") && host.env.get("GIT_PAGER_IN_USE") === "true";
  return wantsColor(isPaged ? { isTerminal: () => true } : host.stdout);
}

function isFolder(path: string): boolean {
  return !isStdin(path) && !isNullDevice(path) && HOST_FILES.status(path)?.kind === "folder";
}

async function comparePair(
  [oldPath, newPath]: string[],
  args: Arguments,
): Promise<DiffProjectResult> {
  if (args.has("domain")) throw usageError("--domain is not for comparing two files");
  if (isStdin(oldPath) && isStdin(newPath)) throw usageError("only one file can be standard input");
  const earlier = readVersion(oldPath), later = readVersion(newPath);
  const found = compareFiles(
    earlier,
    later,
    await targetAt(later && !isStdin(newPath) ? newPath : oldPath),
  );
  const isSame = found.state === "modified" && isEmptyDiff(found) && found.findings.length === 0;
  return { catalogs: isSame ? [] : [found], diagnostics: [] };
}

async function compareWithGit(paths: string[], args: Arguments): Promise<DiffProjectResult> {
  const unknown = paths.find((path) =>
    !/\.pot?$/i.test(path) && (isStdin(path) || !HOST_FILES.status(path))
  );
  if (unknown !== undefined) {
    throw usageError(
      `there is no file or folder ${quote(unknown)}`,
      "to name a revision, use --base",
    );
  }
  const folder = foldersUpFrom(paths[0] ?? ".").find(isFolder) ?? ".";
  const { earlier, explainAbsent } = await openRevision(args.value("base") ?? "HEAD", folder);
  const options = { paths: paths.length > 0 ? paths : undefined, domain: args.value("domain") };
  return runDiff(HOST_FILES, earlier, options, explainAbsent);
}

function verdicts({ catalogs }: DiffProjectResult, forbidden: ChangeKind[]): Diagnostic[] {
  return forbidden.flatMap((kind): Diagnostic[] => {
    const own = catalogs.map(({ changes }) => changes.filter((one) => one.kind === kind))
      .filter(({ length }) => length > 0);
    if (own.length === 0) return [];
    const message = `--fail-on=${kind} is met in ${counted(own.length, "file")}, first by ${
      quote(own[0][0].msgid)
    }`;
    return [{ severity: "error", code: "forbidden-change", message }];
  });
}
