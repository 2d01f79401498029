// msgfmt --java, --tcl and --qt.

import { type Catalog, DEFAULT_DOMAIN } from "../../../lib/catalog/catalog.ts";
import { catalogError, quote } from "../../../lib/catalog/diagnostic.ts";
import { editHeader, removeHeaderField } from "../../../lib/catalog/header.ts";
import { stringsMatch } from "../../../lib/catalog/message.ts";
import { RAW_BYTE } from "../../../lib/charset/charset.ts";
import type { Arguments } from "../../../lib/options/arguments.ts";
import { encodeQm } from "../../../lib/syntax/qt/encode.ts";
import { stringifyTcl, tclLocale } from "../../../lib/syntax/tcl/stringify.ts";
import { readCatalog } from "../../catalog/input.ts";
import { inFolder } from "../../io/paths.ts";
import { writeFile } from "../../io/write_file.ts";
import type { Reporter } from "../../report/reporter.ts";
import { javaWriter } from "./java.ts";
import {
  checkedMessages,
  checkInput,
  inUnicode,
  readCheckOptions,
  reportStatistics,
} from "./steps.ts";
import { collectUnits, moFileName } from "./units.ts";

type Writer = (catalog: Catalog) => void | Promise<void>;

/** Each checks its options, before any file is read. */
const WRITERS = {
  java: (args) => javaWriter(args, "java"),
  java2: (args) => javaWriter(args, "java2"),
  tcl(args) {
    args.exclusive("tcl", "output-file");
    args.requires("tcl", "locale");
    args.requires("tcl", "d");
    const locale = args.value("locale")!,
      path = inFolder(args.value("d")!, tclLocale(locale) + ".msg");
    return (catalog) => writeFile(path, stringifyTcl(catalog, locale));
  },
  qt(args) {
    const path = args.value("output-file") ?? moFileName(DEFAULT_DOMAIN);
    return (catalog) => writeFile(path, encodeQm(catalog));
  },
} satisfies Record<string, (args: Arguments) => Writer>;

/** All inputs and all their domains go into the one output. */
export async function compileOtherFormat(
  mode: keyof typeof WRITERS,
  args: Arguments,
  reporter: Reporter,
): Promise<void> {
  const write: Writer = WRITERS[mode](args), checks = readCheckOptions(args);
  const options = {
    flagsOnly: true,
    allowUndeclaredBytes: args.has("no-convert") || args.operands.length > 1,
  };
  const inputs = args.operands.map((path) => readCatalog(path, args, reporter, options));
  for (const input of inputs) checkInput(input, args, checks, reporter, `--${mode}`);
  const [unit] = collectUnits(inputs, "-", reporter);
  if (reporter.errorCount > 0) return;
  // As with GNU, a failed check sets the exit status but the file is still written.
  const checked = unit ? checkedMessages(unit, args, checks, reporter) : [];
  try {
    if (checked.length === 0) return;
    const file = inputs.length === 1 ? inputs[0].file : undefined;
    const messages = editHeader(
      inUnicode(checked, file),
      (header) => removeHeaderField(header, "POT-Creation-Date"),
    );
    // A line number without its file would mislead.
    if (file === undefined) { for (const message of messages) message.line = undefined; }
    requireText({ messages, file });
    await write({ messages, file });
  } finally {
    reportStatistics(inputs, args);
  }
}

/** These formats hold characters, so bytes of no known charset cannot pass through. */
function requireText({ messages, file }: Catalog): void {
  const broken = messages.find((message) => stringsMatch(message, RAW_BYTE));
  if (!broken) return;
  const cause = `message ${quote(broken.msgid)} is not valid UTF-8`;
  const hint = "add a header that names the charset";
  throw catalogError("invalid-bytes", cause, { file, line: broken.line, hint });
}
