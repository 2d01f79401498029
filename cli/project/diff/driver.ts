// What git's diff driver prints for one file.

import {
  attempt,
  describePlace,
  type Diagnostic,
  escapeControls,
} from "../../../lib/catalog/diagnostic.ts";
import { usageError } from "../../../lib/options/arguments.ts";
import { runProgram } from "../../io/run_program.ts";
import { textReport } from "./text.ts";
import { compareFiles, readVersion, targetAt } from "./two_files.ts";

/** Git gives a path alone if it is unmerged, and two more operands for a rename. */
const OPERAND_COUNTS = [1, 7, 9];

/** A catalog's faults are part of the report, as git stops at a driver that fails. */
export async function driverReport(operands: string[], hasColor: boolean): Promise<string> {
  if (!OPERAND_COUNTS.includes(operands.length)) {
    const hint = "git config diff.po.command 'msgkit diff --driver --'";
    throw usageError("--driver takes the operands that git gives a diff driver", hint);
  }
  const [oldName, oldPath, , oldMode, newPath, , newMode, name = oldName] = operands;
  if (operands.length === 1) return `${escapeControls(name)}: unmerged\n`;
  const isRenamed = name !== oldName && ![oldMode, newMode].includes(".");
  const title = escapeControls(`msgkit diff ${isRenamed ? `${oldName} -> ` : ""}${name}`) + "\n" +
    (oldMode === newMode || [oldMode, newMode].includes(".")
      ? ""
      : `mode ${oldMode} -> ${newMode}\n`);
  const earlier = readVersion(oldPath, `${oldName} (old)`), later = readVersion(newPath, name);
  const target = await targetAt(name), faults: Diagnostic[] = [];
  const found = attempt(
    () => compareFiles(earlier, later, target),
    (fault) => faults.push(fault),
  );
  if (found) return title + textReport({ catalogs: [found], diagnostics: [] }, hasColor) + "\n";
  const cause = escapeControls(`${describePlace(faults[0])}: ${faults[0].message}`);
  return `${title}${cause}\nThis version cannot be read, so lines are compared.\n` +
    await lineDiff(oldPath, newPath);
}

async function lineDiff(oldPath: string, newPath: string): Promise<string> {
  const options = ["--no-index", "--no-ext-diff", "--no-color"];
  const { output } = await runProgram(["git", "diff", ...options, "--", oldPath, newPath], {
    capture: true,
  });
  const lines = new TextDecoder().decode(output).split("\n");
  // What comes before the first hunk names git's temporary files.
  const start = Math.max(0, lines.findIndex((line) => /^(?:@@|Binary) /.test(line)));
  return lines.slice(start).map(escapeControls).join("\n") + "\n";
}
