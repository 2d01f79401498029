import { asBytes, asContent } from "../catalog/arguments.ts";
import { CatalogError, type Diagnostic } from "../catalog/diagnostic.ts";
import type { OptionKinds } from "../catalog/option_kinds.ts";
import { sameBytes } from "../charset/same_bytes.ts";
import { languageOfPath } from "../locale/language_of_path.ts";
import { asCheckOptions } from "./as_options.ts";
import { type KeySource, readKeyTexts } from "./keys/key_texts.ts";
import type { CheckLevels, CheckSettings } from "./options.ts";
import { readCheckedPo } from "./read_checked.ts";

/** The options of {@link checkPo}. */
export interface CheckPoOptions {
  /** The name to give in diagnostics. A file whose name ends in `.pot` is checked as a template. */
  file?: string | undefined;
  /** The language whose plural rule is expected. By default the header names it, or else `file`. */
  language?: string | undefined;
  /** Checks fuzzy translations too. */
  useFuzzy?: boolean | undefined;
  /** The character that marks keyboard accelerators, such as `"&"`. Without one, no such check. */
  accelerator?: string | undefined;
  /** Turns the findings of a code off, or makes them warnings or errors. */
  levels?: CheckLevels | undefined;
  /** The source language's PO file. Where msgids are keys, translations are compared with its texts. */
  source?: string | Uint8Array | ArrayBuffer | undefined;
}

const OPTION_KINDS: OptionKinds<Omit<CheckPoOptions, "source">> = {
  file: "string",
  language: "string",
  useFuzzy: "boolean",
  accelerator: "string",
  levels: "object",
};

/**
 * Checks a PO file as `msgkit check` does. Returns the reader's warnings, and then the findings in
 * file order, with their lines and columns. A syntax error, or whatever else would stop compiling,
 * is returned too, and not thrown. Header fields that are missing or not filled in are reported only
 * if `levels` names their codes.
 *
 * @example
 * ```ts
 * import { checkPo } from "@msgkit/gettext";
 * import { assertEquals } from "@std/assert";
 *
 * const header = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n';
 * const [problem] = checkPo(header + 'msgid "Hi {name}"\nmsgstr "Salut {nom}"\n', { file: "fr.po" });
 * assertEquals([problem.code, problem.line, problem.column], ["placeholder-mismatch", 4, 15]);
 * ```
 */
export function checkPo(
  input: string | Uint8Array | ArrayBuffer,
  options: CheckPoOptions = {},
): Diagnostic[] {
  const { file, language, ...rest } = asCheckOptions<Omit<CheckPoOptions, "source">>(
    options,
    OPTION_KINDS,
  );
  const settings: CheckSettings = {
    ...rest,
    purpose: /\.pot$/i.test(file ?? "") ? "template" : "full",
    language: language || undefined,
    pathLanguage: file && languageOfPath(file),
  };
  const content = asContent(input), keys = keySource(content, options?.source, rest.useFuzzy);
  const diagnostics: Diagnostic[] = [];
  try {
    readCheckedPo(content, file, settings, (found) => diagnostics.push(found), keys);
    return diagnostics;
  } catch (error) {
    if (error instanceof CatalogError) return diagnostics.concat(error.diagnostics);
    throw error;
  }
}

function keySource(
  content: string | Uint8Array,
  given: CheckPoOptions["source"] | null,
  useFuzzy: boolean | undefined,
): KeySource | undefined {
  if (given === undefined || given === null) return undefined;
  const source = typeof given === "string" ? given : asBytes(given, "text or bytes", "source");
  const bytesOf = (one: string | Uint8Array) =>
    typeof one === "string" ? new TextEncoder().encode(one) : one;
  if (sameBytes(bytesOf(content), bytesOf(source))) return "self";
  return () => readKeyTexts(() => source, useFuzzy);
}
