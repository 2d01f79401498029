import { escapeControls } from "../../lib/catalog/diagnostic.ts";
import { groupBy } from "../../lib/catalog/group_by.ts";
import { counted } from "../../lib/catalog/text.ts";
import { runCompile } from "../../lib/project/commands/compile.ts";
import { DIRECTIONS } from "../../lib/pseudo/styles.ts";
import { COMPILED_FORMATS, SYNTAXES } from "../../lib/syntax/syntaxes.ts";
import type { Command } from "../args/command.ts";
import { writeStdout } from "../io/streams.ts";
import {
  DIRECTORY_NOTE,
  DOMAIN_OPTION,
  DRY_RUN_OPTION,
  EXEMPT_OPTION,
  readMinimum,
  readProjectOptions,
} from "./options.ts";
import { RUNNER } from "./pool.ts";
import { printDiagnostics, summarize } from "./report.ts";

const FORMATS = COMPILED_FORMATS.map((name) => `${name} ${SYNTAXES[name].helpNote ?? ""}`.trim());

export const compile: Command = {
  name: "msgkit compile",
  usage: "[OPTION]... [DIR]",
  summary: "Compile every catalog to an MO or JSON file.",
  groups: [{
    title: "Options",
    options: [
      {
        name: "out",
        short: "o",
        value: "OUT",
        help: "write OUT/LANG/LC_MESSAGES/DOMAIN.mo or .json, not the usual place",
      },
      {
        name: "format",
        value: "FORMAT",
        choices: COMPILED_FORMATS,
        help: `write ${FORMATS.slice(0, -1).join(", ")}, or ${FORMATS.at(-1)}`,
      },
      {
        name: "handle",
        value: "HANDLE",
        help: "name Jed files DOMAIN-LANG-HANDLE.json, for a WordPress script",
      },
      {
        name: "pseudo",
        value: "DIRECTION",
        choices: DIRECTIONS,
        optional: true,
        help: "compile only a pseudo-locale: en_XA (ltr, the default) or ar_XB (rtl)",
      },
      { name: "check", short: "c", help: "compile only the catalogs that pass msgfmt --check" },
      { name: "frozen", help: "write nothing, and fail if a file is missing or out of date" },
      DRY_RUN_OPTION,
      { name: "use-fuzzy", short: "f", help: "compile fuzzy translations too" },
      { name: "min", value: "PERCENT", help: "leave out the languages that are translated less" },
      EXEMPT_OPTION,
      DOMAIN_OPTION,
    ],
  }],
  notes: [DIRECTORY_NOTE],
  async run(args, reporter) {
    args.exclusive("frozen", "dry-run");
    for (const other of ["check", "use-fuzzy", "min", "exempt"]) args.exclusive("pseudo", other);
    const dryRun = args.has("dry-run");
    const { diagnostics, catalogs, skipped = [], leftOut = [] } = await runCompile(RUNNER, {
      ...readProjectOptions(args),
      out: args.value("out"),
      format: args.choice("format", COMPILED_FORMATS),
      handle: args.value("handle"),
      pseudo: args.has("pseudo") ? args.choice("pseudo", DIRECTIONS) ?? "ltr" : undefined,
      check: args.has("check"),
      frozen: args.has("frozen"),
      dryRun,
      useFuzzy: args.has("use-fuzzy"),
      ...readMinimum(args),
    });
    printDiagnostics(diagnostics, reporter);
    if (args.has("frozen")) return;
    for (const { language, percent } of leftOut) {
      writeStdout(`${escapeControls(language)} is left out, as it is ${percent}% translated\n`);
    }
    for (const [compiler, { length }] of groupBy(skipped, ({ compiler }) => compiler)) {
      const count = counted(length, "catalog");
      writeStdout(`${count} left to ${escapeControls(compiler)}; --out compiles all the same\n`);
    }
    const outputs = catalogs.flatMap((one) => [one, ...one.companions ?? []]);
    for (const { output } of outputs.filter(({ outcome }) => dryRun && outcome === "written")) {
      writeStdout(`${escapeControls(output)}: would be written\n`);
    }
    writeStdout(summarize(outputs, dryRun ? "to compile" : "compiled"));
  },
};
