// What `msgkit check` reads: files and folders, or standard input in the place of a file.

import { quote } from "../../lib/catalog/diagnostic.ts";
import { withWritesInMemory } from "../../lib/files/in_memory_writes.ts";
import { type Arguments, type Option, usageError } from "../../lib/options/arguments.ts";
import { onOneThread, type Runner } from "../../lib/project/jobs/run_jobs.ts";
import { portablePath, splitPath } from "../io/paths.ts";
import { readFile } from "../io/read_file.ts";
import type { Reporter } from "../report/reporter.ts";
import { RUNNER } from "./pool.ts";

export const STDIN_FILENAME_OPTION: Option = {
  name: "stdin-filename",
  value: "PATH",
  help: "check standard input as if it were this file",
};

interface CheckInput {
  runner: Runner;
  paths: string[] | undefined;
  /** Whether it is standard input that stands for no file. */
  isNameless: boolean;
}

export async function readCheckInput(args: Arguments, reporter: Reporter): Promise<CheckInput> {
  const { operands } = args, named = args.value(STDIN_FILENAME_OPTION.name);
  if (!operands.includes("-")) {
    if (named !== undefined) throw usageError("--stdin-filename needs - as the file to check");
    const paths = operands.length > 0 ? operands.map(portablePath) : undefined;
    return { runner: RUNNER, paths, isNameless: false };
  }
  if (operands.length > 1) throw usageError("- must be the only file to check");
  if (named !== undefined && !canBeFile(named)) {
    throw usageError(`--stdin-filename takes the path of a file, not ${quote(named)}`);
  }
  const { name, bytes } = readFile("-"), path = portablePath(named ?? name);
  reporter.remember({ name: path, bytes });
  // The project then finds the file like any other, even if it is not on the disk yet.
  const files = withWritesInMemory(RUNNER.files);
  await files.writeFile(path, bytes, { durable: false });
  return { runner: onOneThread(files), paths: [path], isNameless: named === undefined };
}

function canBeFile(path: string): boolean {
  return splitPath(path)[1] !== "" && RUNNER.files.status(path)?.kind !== "folder";
}
