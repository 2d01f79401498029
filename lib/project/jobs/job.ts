// What is done to one catalog. Jobs and their results are plain data, so any thread can take one.

import type { Diagnostic } from "../../catalog/diagnostic.ts";
import type { MessageChange } from "../../changes/describe.ts";
import type { CheckSettings } from "../../check/options.ts";
import type { PseudoDirection } from "../../pseudo/styles.ts";
import type { CompiledFormat } from "../../syntax/syntaxes.ts";
import type { ProjectCatalog } from "../sets/catalog_set.ts";
import type { AppliedFix } from "../tidy/fixes/fixer.ts";
import type { PageLayout } from "../tidy/lay_out.ts";
import type { UpdateTally } from "../update/tally.ts";
import type { UpdateSettings } from "../update/update_catalog.ts";

export interface TemplateSource {
  file: string;
  /** For one that was just extracted, and is in no file. */
  bytes?: Uint8Array | undefined;
  /** Whether it is the source language's catalog. */
  isCatalog?: boolean | undefined;
}

/** A dry run tells what would be written, and a check fails if any message would change. */
export type Mode = "write" | "dry-run" | "check";

/** A file's bytes as they were read, if it was there, and those that are to replace them. */
export interface FileEdit {
  read: Uint8Array | undefined;
  bytes: Uint8Array;
}

export type Job =
  & { catalog: ProjectCatalog }
  & (
    | { kind: "update"; template: TemplateSource; settings: UpdateSettings; mode: Mode }
    | {
      kind: "compile";
      output: string;
      format: CompiledFormat;
      frozen: boolean;
      /** The messages that the file is for, if not all. */
      keys?: string[] | undefined;
      /** A file that would be loaded in place of the output, and that no job keeps current. */
      hiddenBy?: string | undefined;
      checks: CheckSettings;
      /** Makes a pseudo-locale, for which the catalog's file is only the template. */
      pseudo?: { direction: PseudoDirection; extractor: string | undefined } | undefined;
    }
    | { kind: "check"; checks: CheckSettings }
    | { kind: "fix"; checks: CheckSettings; layout: PageLayout; isShared: boolean }
    | { kind: "format"; layout: PageLayout; mode: Mode }
    | { kind: "count" }
  );

export interface Counts {
  translated: number;
  fuzzy: number;
  missing: number;
  /** The source words of the fuzzy and missing messages. */
  words: number;
  /** Whether neither the catalog nor its template has a message. */
  isEmpty: boolean;
  /** The messages behind each count, where they were asked for. */
  keys?: Record<"translated" | "fuzzy" | "missing", string[]> | undefined;
  /** With `keys`, the words of each fuzzy and missing message. */
  wordsByKey?: Map<string, number> | undefined;
}

export interface JobResult extends JobOutput {
  diagnostics: JobDiagnostic[];
}

export interface JobOutput {
  /** Jobs only read. What one would write is for the gate to take to the disk. */
  edit?: FileEdit | undefined;
  tally?: UpdateTally | undefined;
  /** Only in a dry run. */
  changes?: MessageChange[] | undefined;
  counts?: Counts | undefined;
  /** What `edit` mends, and the findings that are left once it is written. */
  mended?: { fixes: AppliedFix[]; left: JobDiagnostic[] } | undefined;
}

export interface JobDiagnostic extends Diagnostic {
  /** The key of the entry that it is about. */
  subject?: string;
}

export type JobReport = (diagnostic: JobDiagnostic) => void;
