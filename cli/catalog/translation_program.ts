// What msgfilter and msgexec share: running a program on one translation.

import { CatalogError } from "../../lib/catalog/diagnostic.ts";
import type { Translation } from "../../lib/filter/translations.ts";
import { type Arguments, type Option, usageError } from "../../lib/options/arguments.ts";
import { runProgram } from "../io/run_program.ts";
import { INPUT_OPTIONS } from "./input.ts";
import { host } from "../host/current.ts";

export const PROGRAM_INPUT_OPTIONS: Option[] = [
  { name: "input", short: "i", value: "FILE", help: "read FILE instead of standard input" },
  ...INPUT_OPTIONS,
];

/** The catalog to read, once the command line is known to be whole. */
export function programInput(args: Arguments): string {
  if (args.operands.length === 0) throw usageError("give the program to run");
  if (args.count("input") > 1) throw usageError("give at most one input file");
  return args.value("input") ?? "-";
}

type Prefix = "MSGFILTER" | "MSGEXEC";

export function variablesNote(prefix: Prefix): string {
  return `The program finds the message in ${prefix}_MSGID and its place in ${prefix}_LOCATION. ` +
    "With the same prefix, MSGCTXT, MSGID_PLURAL, PLURAL_FORM, PREV_MSGCTXT, PREV_MSGID and " +
    "PREV_MSGID_PLURAL are set where the message has them.";
}

/** Runs the program that the operands name. Only a filter's output is collected. */
export async function runOnTranslation(
  { message, form, bytes }: Translation,
  file: string | undefined,
  args: Arguments,
  prefix: Prefix,
): ReturnType<typeof runProgram> {
  const { msgctxt, msgid, msgidPlural, previous, line } = message;
  const variables = {
    MSGCTXT: msgctxt,
    MSGID: msgid,
    MSGID_PLURAL: msgidPlural,
    PLURAL_FORM: msgidPlural === undefined ? undefined : String(form),
    LOCATION: `${file}:${line}`,
    PREV_MSGCTXT: previous?.msgctxt,
    PREV_MSGID: previous?.msgid,
    PREV_MSGID_PLURAL: previous?.msgidPlural,
  };
  const env: Record<string, string> = {};
  for (const [name, value] of Object.entries(variables)) {
    // One that we inherited must not reach the program.
    if (value === undefined) host.env.delete(`${prefix}_${name}`);
    else env[`${prefix}_${name}`] = value;
  }
  const input = args.has("newline") ? Uint8Array.from([...bytes, 0x0a]) : bytes;
  try {
    return await runProgram(args.operands, { input, env, capture: prefix === "MSGFILTER" });
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    throw new CatalogError(error.diagnostics.map((found) => ({ ...found, file, line })));
  }
}
