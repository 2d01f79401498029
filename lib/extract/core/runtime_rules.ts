import type { Diagnostic } from "../../catalog/diagnostic.ts";
import type { Renaming } from "./aliases.ts";
import type { Warn } from "./domains.ts";
import type { Keywords } from "./keywords.ts";
import type { Occurrence } from "./occurrence.ts";

/** Where a call's parentheses stand in its source. */
export interface CallSite {
  text: string;
  open: number;
  close: number;
}

/** The call that a message comes from. */
export interface KeywordCall {
  /** The name as it is called, and the keyword that it stands for. */
  name: string;
  keyword: string;
  /** Whether an argument after the message's may hold values. */
  hasValues: boolean;
  /** The function in whose brackets it stands, or the empty string. */
  outerName: string;
  site: CallSite | undefined;
}

/** Warnings that are right only for the runtime. One file imports it for all, and may be read last. */
export interface RuntimeAdvice {
  hold(warning: Diagnostic): void;
  noteImport(): void;
}

/** What a language knows of msgkit's own runtime, beyond its keywords. */
export interface RuntimeRules {
  /** Keywords with common names. Their shapes tell which texts they accept. */
  tentative: Keywords;
  /** Keywords only in a file that imports them from a translation module. */
  imported: Keywords;
  /** The names that a file gives to those. */
  findImports(text: string): Renaming[];
  /** Whether a file imports the runtime's own package. */
  isImportedIn(text: string): boolean;
  /** Gives the message with what its call tells of it. `advise` counts only if the runtime is used. */
  review(occurrence: Occurrence, call: KeywordCall, advise: Warn): Occurrence;
}
