import { escapeControls, quote } from "../../lib/catalog/diagnostic.ts";
import { counted } from "../../lib/catalog/text.ts";
import { usageError } from "../../lib/options/arguments.ts";
import { renameMessage } from "../../lib/project/commands/rename.ts";
import type { Command } from "../args/command.ts";
import { portablePath } from "../io/paths.ts";
import { writeStdout } from "../io/streams.ts";
import { DIRECTORY_NOTE, DOMAIN_OPTION, DRY_RUN_OPTION } from "./options.ts";
import { RUNNER } from "./pool.ts";
import { printDiagnostics } from "./report.ts";

const ESCAPES: Record<string, string> = { n: "\n", t: "\t", r: "\r", '"': '"', "\\": "\\" };

export const rename: Command = {
  name: "msgkit rename",
  usage: "[OPTION]... OLD NEW [DIR | FILE]...",
  summary: "Change a msgid in the template and every catalog, and keep its translations.",
  groups: [{
    title: "Options",
    options: [
      { name: "context", value: "TEXT", help: "rename the OLD that has this context" },
      { name: "no-context", help: "rename the OLD that has no context" },
      { name: "new-context", value: "TEXT", help: "give the message this context" },
      { name: "drop-context", help: "take the message's context away" },
      { name: "plural", value: "TEXT", help: "change the message's plural to TEXT" },
      {
        name: "escapes",
        short: "e",
        help: "read \\n, \\t and the like in the texts as in a PO file",
      },
      {
        name: "assume-finished",
        help: "after an update, also finish fuzzy entries that do not name their old msgid",
      },
      DRY_RUN_OPTION,
      DOMAIN_OPTION,
    ],
  }],
  notes: [
    "To change only the context or the plural, give the same text as OLD and NEW.",
    "Source code is left alone. The places that still have the old text are listed.",
    DIRECTORY_NOTE,
  ],
  async run(args, reporter) {
    args.exclusive("context", "no-context");
    args.exclusive("new-context", "drop-context");
    if (args.operands.length < 2) throw usageError("give the old msgid and the new one");
    const [oldMsgid, newMsgid, ...paths] = args.operands, dryRun = args.has("dry-run");
    const read = (text: string) => args.has("escapes") ? readEscapes(text) : text;
    const textOf = (name: string) => args.has(name) ? read(args.value(name)!) : undefined;
    const { diagnostics, renamed, leftInSources } = await renameMessage(RUNNER.files, {
      msgid: read(oldMsgid),
      msgctxt: args.has("no-context") ? null : textOf("context"),
    }, {
      msgid: read(newMsgid),
      msgctxt: args.has("drop-context") ? null : textOf("new-context"),
      msgidPlural: textOf("plural"),
    }, {
      paths: paths.length > 0 ? paths.map(portablePath) : undefined,
      domain: args.value("domain"),
      assumeFinished: args.has("assume-finished"),
      dryRun,
    });
    printDiagnostics(diagnostics, reporter);
    const finished = renamed.filter(({ state }) => state === "finished").length;
    const lines = [
      ...renamed.filter(({ state }) => dryRun || state === "fuzzy")
        .map(({ file, state }) => `${file}: ${state}`),
      `${counted(renamed.length, "file")} ${dryRun ? "to change" : "changed"}, with ${
        counted(finished, "finished translation")
      }`,
      ...leftInSources.map(({ file, line }) => `${file}:${line}: still has the old text`),
    ];
    writeStdout(lines.map((line) => escapeControls(line) + "\n").join(""));
  },
};

function readEscapes(text: string): string {
  return text.replace(/\\(.?)/gs, (escape, letter: string) => {
    if (Object.hasOwn(ESCAPES, letter)) return ESCAPES[letter];
    throw usageError(`--escapes does not know ${quote(escape)}`, "write \\\\ for a backslash");
  });
}
