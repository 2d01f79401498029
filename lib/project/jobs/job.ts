// What is done to one catalog. Jobs and their results are plain data, so any thread can take one.

import type { Diagnostic } from "../../catalog/diagnostic.ts";
import type { CheckSettings } from "../../check/options.ts";
import type { CompiledFormat } from "../../syntax/syntaxes.ts";
import type { ProjectCatalog } from "../sets/catalog_set.ts";
import type { Changes } from "../update/changes.ts";
import type { UpdateSettings } from "../update/update_catalog.ts";

export interface TemplateSource {
  file: string;
  /** For one that was just extracted, and is in no file. */
  bytes?: Uint8Array | undefined;
  /** Whether it is the source language's catalog. */
  isCatalog?: boolean | undefined;
}

export type Job =
  & { catalog: ProjectCatalog }
  & (
    | { kind: "update"; template: TemplateSource; settings: UpdateSettings; checkOnly: boolean }
    | {
      kind: "compile";
      output: string;
      format: CompiledFormat;
      frozen: boolean;
      checks: CheckSettings;
    }
    | { kind: "check"; checks: CheckSettings }
    | { kind: "count" }
  );

export interface Counts {
  translated: number;
  fuzzy: number;
  missing: number;
  /** Whether neither the catalog nor its template has a message. */
  isEmpty: boolean;
  /** The messages behind each count, where they were asked for. */
  keys?: Record<"translated" | "fuzzy" | "missing", string[]> | undefined;
}

export interface JobResult {
  diagnostics: JobDiagnostic[];
  /** What is to be written. Jobs only read, so that all files can wait for the disk together. */
  bytes?: Uint8Array | undefined;
  changes?: Changes | undefined;
  counts?: Counts | undefined;
}

export interface JobDiagnostic extends Diagnostic {
  /** The key of the entry that it is about. */
  subject?: string;
}

export type JobReport = (diagnostic: JobDiagnostic) => void;
