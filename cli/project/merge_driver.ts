import { attempt, CatalogError, catalogError, quote } from "../../lib/catalog/diagnostic.ts";
import { hasHeaderKey } from "../../lib/catalog/message.ts";
import { PoDocument } from "../../lib/syntax/po/edit/document.ts";
import { mergeDocuments } from "../../lib/merge/three_way/documents.ts";
import { type Command, reportFailure } from "../args/command.ts";
import { usageError } from "../../lib/options/arguments.ts";
import { readFile } from "../io/read_file.ts";
import type { Reporter } from "../report/reporter.ts";
import { writeFile } from "../io/write_file.ts";

interface Version {
  bytes: Uint8Array;
  file: string;
}

export const mergeDriver: Command = {
  name: "msgkit merge-driver",
  usage: "[--ancestors] BASE OURS THEIRS [NAME]",
  summary: "Merge two versions of a catalog entry by entry, for git.",
  groups: [{
    title: "Options",
    options: [{
      name: "ancestors",
      help: "merge two common ancestors, for merge.*.recursive; this reports no conflict",
    }],
  }],
  notes: [
    "The result replaces OURS. NAME is what messages call the file. The exit status is 1 if the two " +
    "sides translated a message differently; its entry is then fuzzy and holds both.",
  ],
  // git passes NAME as it is, and no option of this command holds a dot.
  isOperand: (word, position) =>
    word.includes(".") || position === 3 && !/^(?:-h|-V|--help|--version)$/.test(word),
  run(args, reporter) {
    const { operands } = args;
    if (operands.length < 3 || operands.length > 4) {
      throw usageError(
        "give three files: BASE, OURS and THEIRS",
        "for git: msgkit merge-driver %O %A %B %P",
      );
    }
    const [, path, , name] = operands;
    if (args.has("ancestors")) return writeFile(path, mergeAncestors(operands), { durable: true });
    const merged = mergeFiles(operands, name, reporter);
    if (!merged) {
      const hint =
        "mend that side and merge again, or join the two by hand; do not just add the file";
      const message = "nothing was merged: the file holds our side only";
      throw catalogError("merge-conflict", message, { file: name ?? path, hint });
    }
    const { bytes, conflicts } = merged;
    writeFile(path, bytes, { durable: true });
    for (const conflict of conflicts) {
      const subject = hasHeaderKey(conflict)
        ? "plural rules"
        : `translations of ${quote(conflict.msgid)}`;
      reporter.report({
        severity: "error",
        code: "merge-conflict",
        message: `the two sides have different ${subject}`,
        hint: "look for #-#-#-#-#, keep one, and remove the fuzzy flag",
        file: name ?? path,
      });
    }
  },
};

/**
 * The base for the merge that follows. It must not take a side where the ancestors differ, or the
 * other side would pass for the only change and win. An entry in conflict holds both texts, but a
 * header has one plural rule, so then the base is empty, as it is if an ancestor cannot be read.
 */
function mergeAncestors(paths: string[]): Uint8Array {
  const [base, ours, theirs] = paths.slice(0, 3).map((path) => readFile(path).bytes)
    .map((bytes) => attempt(() => new PoDocument(bytes, {})));
  const none = new Uint8Array();
  const merged = ours && theirs &&
    attempt(() => mergeDocuments(base ?? new PoDocument(none, {}), ours, theirs));
  return !merged || merged.conflicts.some(hasHeaderKey) ? none : merged.bytes;
}

/** Undefined, after reporting why, when a side cannot be read. */
function mergeFiles(
  paths: string[],
  name: string | undefined,
  reporter: Reporter,
): ReturnType<typeof mergeDocuments> | undefined {
  try {
    const [base, ours, theirs] = ["base", "ours", "theirs"].map((side, index): Version => ({
      bytes: readFile(paths[index]).bytes,
      file: name === undefined ? paths[index] : `${name} (${side})`,
    }));
    const [own, other] = [ours, theirs].map(({ bytes, file }) => new PoDocument(bytes, { file }));
    return mergeDocuments(readBase(base, reporter), own, other);
  } catch (error) {
    reportFailure(error, reporter);
    return undefined;
  }
}

/** Nobody can mend an ancestor, so a broken one counts as empty. */
function readBase({ bytes, file }: Version, reporter: Reporter): PoDocument {
  try {
    return new PoDocument(bytes, { file });
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    const [cause] = error.diagnostics;
    reporter.report({
      ...cause,
      severity: "warning",
      message: `the ancestor cannot be read, so the sides are merged without it: ${cause.message}`,
      hint: "what only one side removed is back, and what only one side changed may conflict",
    });
    return new PoDocument(new Uint8Array(), { file });
  }
}
