import { type Catalog, splitDomains } from "../../lib/catalog/catalog.ts";
import { readLineLayout } from "../../lib/options/catalog_options.ts";
import { hasHeaderKey, type Message } from "../../lib/catalog/message.ts";
import type { StringifyOptions } from "../../lib/syntax/po/write/options.ts";
import { sortMessages, type SortOrder } from "../../lib/combine/sort.ts";
import { encodePoBriefly } from "../../lib/syntax/po/write/stringify.ts";
import { PAIR_SYNTAXES, type PairSyntaxName } from "../../lib/syntax/pair_syntaxes.ts";
import { chosenSyntax } from "../../lib/options/syntax_options.ts";
import { type ColorChoice, colorPo, readColorChoice } from "./color.ts";
import type { Arguments, Option } from "../../lib/options/arguments.ts";
import type { Reporter } from "../report/reporter.ts";
import { writeFile } from "../io/write_file.ts";

export const OUTPUT_FILE_OPTION: Option = {
  name: "output-file",
  short: "o",
  value: "FILE",
  help: "write to FILE instead of standard output",
};

export const LANGUAGE_OPTION: Option = {
  name: "lang",
  value: "NAME",
  help: "set the header's Language field",
};

/** How and where a command writes its catalog. */
export interface OutputSettings {
  path: string;
  /** Undefined stands for PO. */
  syntax: PairSyntaxName | undefined;
  layout: StringifyOptions;
  sort: SortOrder | undefined;
  force: boolean;
  color: ColorChoice | undefined;
}

/** Reads the output options. Call it before the work, so that a mistake in them fails early. */
export function readOutputSettings(
  args: Arguments,
  reporter: Reporter,
  path: string = args.value("output-file") ?? "-",
): OutputSettings {
  args.exclusive("sort-output", "sort-by-file");
  const syntax = chosenSyntax(args, "output");
  return {
    path,
    syntax,
    layout: {
      ...readLineLayout(args, reporter.report),
      indent: args.has("indent"),
      strict: args.has("strict"),
      escape: args.lastOf("escape", "no-escape") === "escape",
      unknownFlags: "drop",
      onWarning: reporter.report,
    },
    sort: args.has("sort-by-file") ? "file" : args.has("sort-output") ? "msgid" : undefined,
    force: args.has("force-po"),
    color: readColorChoice(args, reporter, path, syntax === undefined),
  };
}

/** Sorts and writes a catalog. One with no messages is not written, unless that is forced. */
export function writeCatalog(catalog: Catalog, settings: OutputSettings, reporter: Reporter): void {
  if (!settings.force && isEmpty(catalog.messages)) return;
  const { path, sort } = settings;
  const messages = sort ? sortMessages(catalog.messages, sort) : catalog.messages;
  const bytes = encodeCatalog({ messages, file: catalog.file }, settings);
  writeFile(path, bytes, { durable: reporter.hasRead(path) });
}

function isEmpty(all: Message[]): boolean {
  return splitDomains(all).every(({ messages }) =>
    messages.length === 0 || messages.length === 1 && hasHeaderKey(messages[0])
  );
}

export function encodeCatalog(catalog: Catalog, settings: OutputSettings): Uint8Array {
  const { syntax, layout, color } = settings;
  if (syntax) return PAIR_SYNTAXES[syntax].write(catalog, layout);
  return color ? colorPo(catalog, layout, color) : encodePoBriefly(catalog, layout);
}
