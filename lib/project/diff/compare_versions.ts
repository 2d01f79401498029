import { attempt, type Diagnostic } from "../../catalog/diagnostic.ts";
import { headerField, headerText } from "../../catalog/header.ts";
import { type Message, messageKey } from "../../catalog/message.ts";
import type { KeySource, KeyTexts } from "../../check/keys/key_texts.ts";
import type { CheckSettings } from "../../check/options.ts";
import { readCheckedPo } from "../../check/read_checked.ts";
import { type CatalogDiff, catalogDiff } from "../../diff/catalog_diff.ts";
import { isKnownLanguage } from "../../locale/names.ts";
import { readPo } from "../../syntax/po/read/parse.ts";
import { keySourceOf } from "../sets/key_source.ts";
import type { Target } from "../sets/target.ts";

/** A catalog or template that differs from its earlier version. */
export interface ChangedCatalog extends CatalogDiff {
  /** Its path. For a deleted file, the path that it had. */
  file: string;
  /** As its path spells it, or else its header. Empty for a template. */
  language: string;
  /** The name of its template, without `.pot`. Empty for a file that is in no set. */
  domain: string;
  /** What became of the file. */
  state: "added" | "deleted" | "renamed" | "modified";
  /** The path that a renamed file had. */
  earlierFile?: string | undefined;
  /** The findings of `msgkit check` that the earlier version did not have. */
  findings: Diagnostic[];
}

/** A file's content at one time, and what diagnostics call it. */
export interface Version {
  file: string;
  bytes: Uint8Array;
}

/** The texts of keys that a source language's catalog gave at each time. */
export interface TextsByTime {
  earlier: (source: string) => KeyTexts;
  later: (source: string) => KeyTexts;
  mayDiffer: (source: string | undefined) => boolean;
}

/**
 * A version is undefined where the file did not exist.
 *
 * @throws {CatalogError} If a version cannot be read.
 */
export function compareVersions(
  earlier: Version | undefined,
  later: Version | undefined,
  target: Target,
  texts: TextsByTime,
): ChangedCatalog {
  const { catalog, isTemplate } = target, settings = checkSettings(target);
  const now = later && readWithFindings(later, settings, keySourceOf(catalog, texts.later));
  // Checking takes longer than reading, and is needed only to tell which findings are old.
  const old = earlier &&
    (now?.findings.length
      ? readWithFindings(earlier, settings, keySourceOf(catalog, texts.earlier))
      : { messages: readPo(earlier.bytes, { file: earlier.file }).messages, findings: [] });
  const known = new Set(old?.findings.map(({ identity }) => identity));
  const header = headerText((now ?? old)?.messages ?? []) ?? "";
  return {
    file: catalog.path,
    language: isTemplate ? "" : catalog.language || (headerField(header, "Language") ?? ""),
    domain: catalog.domain,
    state: !earlier ? "added" : later ? "modified" : "deleted",
    earlierFile: undefined,
    ...catalogDiff(old?.messages ?? [], now?.messages ?? []),
    findings: now?.findings.flatMap(({ identity, found }) => known.has(identity) ? [] : found) ??
      [],
  };
}

/** Why a version cannot be read, if so. */
export function faultOf({ file, bytes }: Version): Diagnostic | undefined {
  let fault: Diagnostic | undefined;
  attempt(() => readPo(bytes, { file }), (found) => fault ??= found);
  return fault;
}

function checkSettings(
  { catalog: { language, levels }, isTemplate, set }: Target,
): CheckSettings {
  return {
    purpose: isTemplate ? "template" : "full",
    language: isKnownLanguage(language) ? language : undefined,
    pathLanguage: language,
    levels,
    extractor: set?.config.extractor,
  };
}

interface Checked {
  messages: Message[];
  /** A finding keeps its `identity` when its entry moves. */
  findings: { identity: string; found: Diagnostic }[];
}

function readWithFindings(
  { file, bytes }: Version,
  settings: CheckSettings,
  keys: KeySource | undefined,
): Checked {
  const findings: Checked["findings"] = [];
  const messages = readCheckedPo(bytes, file, settings, (found, entry) => {
    const identity = JSON.stringify([found.code, found.message, entry && messageKey(entry)]);
    findings.push({ identity, found });
  }, keys);
  return { messages, findings };
}
