import { requireKnownCharset } from "../../lib/combine/domains.ts";
import { allTranslations } from "../../lib/filter/translations.ts";
import type { Command } from "../args/command.ts";
import { readCatalog } from "../catalog/input.ts";
import {
  PROGRAM_INPUT_OPTIONS,
  programInput,
  runOnTranslation,
  variablesNote,
} from "../catalog/translation_program.ts";
import { writeStdout } from "../io/streams.ts";

export const msgexec: Command = {
  name: "msgexec",
  usage: "[OPTION]... PROGRAM [ARGUMENT]...",
  runsProgram: true,
  summary: "Run a program on each translation of a catalog.",
  groups: [
    { title: "Input", options: PROGRAM_INPUT_OPTIONS },
    { title: "Program", options: [{ name: "newline", help: "add a newline to each translation" }] },
  ],
  notes: [
    "PROGRAM reads one translation, in the catalog's charset, from standard input. The exit " +
    "status is the highest that it gives. The built-in PROGRAM 0 prints each translation and a " +
    "NUL, for xargs -0. Any other needs Deno's run permission.",
    variablesNote("MSGEXEC"),
  ],
  async run(args, reporter) {
    const { messages, file } = readCatalog(programInput(args), args, reporter);
    const translations = allTranslations(messages);
    if (args.operands[0] === "0") {
      const parts = translations.flatMap(({ bytes }) => [bytes.slice(), "\0"]);
      return writeStdout(new Uint8Array(await new Blob(parts).arrayBuffer()));
    }
    requireKnownCharset({ messages, file });
    let highest = 0;
    for (const translation of translations) {
      const { status } = await runOnTranslation(translation, file, args, "MSGEXEC");
      highest = Math.max(highest, status);
    }
    return highest;
  },
};
