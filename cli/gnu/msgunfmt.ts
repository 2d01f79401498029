import { escapeControls } from "../../lib/catalog/diagnostic.ts";
import { LAYOUT_OPTIONS } from "../../lib/options/catalog_options.ts";
import { mapText } from "../../lib/catalog/message.ts";
import { charsetOf } from "../../lib/charset/catalog_charset.ts";
import { reinterpret } from "../../lib/charset/convert.ts";
import { decodeMo } from "../../lib/syntax/mo/decode.ts";
import { OUTPUT_FILE_OPTION, readOutputSettings, writeCatalog } from "../catalog/output.ts";
import type { Command } from "../args/command.ts";
import { readFile } from "../io/read_file.ts";
import { writeStderr } from "../io/streams.ts";

const OTHER_FORMAT_OPTIONS = [
  { name: "java", short: "j" },
  { name: "csharp" },
  { name: "csharp-resources" },
  { name: "tcl" },
  { name: "resource", short: "r", value: "NAME" },
  { name: "locale", short: "l", value: "NAME" },
  { name: "d", value: "DIR" },
].map((option) => ({ ...option, refusal: "msgunfmt reads only MO files" }));

export const msgunfmt: Command = {
  name: "msgunfmt",
  usage: "[OPTION]... [FILE.mo]...",
  inputs: "files",
  summary: "Turn MO files back into a PO file.",
  groups: [
    {
      title: "Output",
      options: [
        OUTPUT_FILE_OPTION,
        { name: "verbose", short: "v", help: "print the number of entries in each file" },
        ...OTHER_FORMAT_OPTIONS,
      ],
    },
    { title: "Layout", options: LAYOUT_OPTIONS },
  ],
  notes: ["Without a file, or for -, standard input is read."],
  run(args, reporter) {
    const output = readOutputSettings(args, reporter);
    const catalogs = (args.operands.length > 0 ? args.operands : ["-"]).map((path) => {
      const { name, bytes } = readFile(path);
      const catalog = decodeMo(bytes, { file: name, onWarning: reporter.report });
      if (args.has("verbose")) {
        writeStderr(`${escapeControls(name)}: ${catalog.messages.length} entries\n`);
      }
      return catalog;
    });
    // The files are joined as bytes, under the first header.
    const target = charsetOf(catalogs.flatMap(({ messages }) => messages));
    const messages = catalogs.flatMap(({ messages }) => {
      const source = charsetOf(messages);
      if (source === target) return messages;
      return messages.map((one) => mapText(one, (text) => reinterpret(text, source, target)));
    });
    writeCatalog({ messages, file: catalogs[0].file }, output, reporter);
  },
};
