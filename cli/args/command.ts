import { CatalogError } from "../../lib/catalog/diagnostic.ts";
import { isRefusal } from "../../lib/files/disk.ts";
import { type Arguments, type OperandTest, parseArguments } from "../../lib/options/arguments.ts";
import { host } from "../host/current.ts";
import { IS_WINDOWS } from "../io/paths.ts";
import { isClosedPipe, writeStdout } from "../io/streams.ts";
import type { InputKind } from "../io/wildcards.ts";
import { Reporter } from "../report/reporter.ts";
import { type CommandDescription, helpText, optionGroups, versionText } from "./help.ts";

/** A table of options and a function. It fails by throwing or by reporting an error. */
export interface Command extends CommandDescription {
  /** For a command that is handed file names by a program which does not put `--` before them. */
  isOperand?: OperandTest;
  /** What the operands name, if they are inputs. Those may have wildcards on Windows. */
  inputs?: InputKind;
  /** Whether the operands are another program's command line, so that the first ends our options. */
  runsProgram?: boolean;
  /** A number that it gives is the exit status, unless an error was reported. */
  run(args: Arguments, reporter: Reporter): void | Promise<void | number>;
}

/** Runs a command, and sets the exit status. */
export async function runCommand(command: Command, words: readonly string[]): Promise<void> {
  // No stack trace is ever shown, and making one is most of the cost of asking for a missing file.
  Error.stackTraceLimit = 0;
  const reporter = new Reporter(command.name);
  let status = 0;
  try {
    const args = parseCommandLine(command, words);
    if (args.has("version")) writeStdout(versionText(command.name));
    else if (args.has("help")) writeStdout(helpText(command));
    else {
      if (IS_WINDOWS && command.inputs) await expandOperands(args, command.inputs);
      status = await command.run(args, reporter) ?? 0;
    }
  } catch (error) {
    if (!isClosedPipe(error)) reportFailure(error, reporter);
  }
  host.setExitStatus(reporter.errorCount > 0 ? 1 : status);
}

function parseCommandLine(command: Command, words: readonly string[]): Arguments {
  const options = optionGroups(command).flatMap((group) => group.options);
  if (!command.runsProgram) return parseArguments(words, options, command.isOperand);
  const args = parseArguments(words, options, (_word, position) => position > 0);
  // The operands are the last words, but for a `--` among them, which is the program's own.
  const { operands } = args, start = words.length - operands.length;
  const lost = operands.findLastIndex((operand, index) => operand !== words[start + index]);
  if (lost >= 0) operands.splice(lost + 1, 0, "--");
  return args;
}

/** The shells of Windows leave wildcards to the program. */
async function expandOperands(args: Arguments, kind: InputKind): Promise<void> {
  if (!args.operands.some((operand) => /[*?]/.test(operand))) return;
  const { expandWildcards } = await import("../io/wildcards.ts");
  const folders = args.values("directory");
  for (const operand of args.operands.splice(0)) {
    for (const path of expandWildcards(operand, kind, folders)) args.operands.push(path);
  }
}

/** Reports anything that was thrown, never as a stack trace. */
export function reportFailure(error: unknown, reporter: Reporter): void {
  if (error instanceof CatalogError) return reporter.reportAll(error.diagnostics);
  const message = error instanceof Error ? error.message : String(error);
  if (isRefusal(error)) {
    const hint = /run access|--allow-run/.test(message)
      ? "running another program needs run permission too: deno run -RWE --allow-run, or -A"
      : message.includes("all access")
      ? "Deno opens network paths and the files of /dev only with every permission: deno run -A"
      : "the commands need read, write and env permission: deno run -RWE, or -A";
    reporter.report({ severity: "error", code: "permission", message, hint });
  } else if (/'npm:.*node_modules/.test(message)) {
    reporter.report({
      severity: "error",
      code: "package-missing",
      message: `Deno looks for ${/npm:([^']*)/.exec(message)![1]} in this project's node_modules`,
      hint: "keep Deno out of the project with deno run --no-config --no-lock",
    });
  } else if (/\(os error |^E[A-Z]+: /.test(message)) {
    // The system's own words name the call and the path.
    reporter.report({ severity: "error", code: "cannot-read", message });
  } else {
    const hint = "this is a fault in msgkit; please report it, with the input if you can";
    reporter.report({ severity: "error", code: "internal", message, hint });
  }
}
