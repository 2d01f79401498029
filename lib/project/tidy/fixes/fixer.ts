import type { Diagnostic } from "../../../catalog/diagnostic.ts";
import type { Draft } from "../draft.ts";

/** One thing that was mended in a file. */
export interface AppliedFix {
  /** The file's path. */
  file: string;
  /** A stable name for the fault, as in a diagnostic, such as `"duplicate-message"`. */
  code: string;
  /** What was done, in words. The wording may change between releases. */
  message: string;
}

export interface FaultyFile {
  bytes: Uint8Array;
  /** Undefined if the file cannot be read as it is. */
  draft: Draft | undefined;
  isTemplate: boolean;
  /** The language that its path names, if that is beyond doubt. */
  language: string | undefined;
}

export interface Mending {
  /** Undefined if the change could not be made after all. */
  bytes: Uint8Array | undefined;
  code: string;
  /** A sentence for each thing that was done. */
  done: string[];
}

export interface Fixer {
  /** Undefined unless the file has the fault, and there is one right answer. */
  mend(file: FaultyFile): Mending | undefined;
  /** Whether a finding is about this fault. */
  concerns(found: Diagnostic): boolean;
  /** Ends the hint "msgkit check --fix ...". Nothing is tried for a hint, so it names the condition. */
  promise: string;
}
