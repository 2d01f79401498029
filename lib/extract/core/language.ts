import type { Diagnostic } from "../../catalog/diagnostic.ts";
import type { FormatName } from "../../catalog/flags.ts";
import type { Aliases, RenamingFinder } from "./aliases.ts";
import type { CallStack } from "./calls.ts";
import type { PendingComments } from "./comments.ts";
import type { KeywordSpelling, Landmarks } from "./landmarks.ts";
import type { RuntimeRules } from "./runtime_rules.ts";
import type { Source } from "./source.ts";

/** A programming language that messages can be extracted from. */
export interface SourceLanguage {
  /** The default keywords, as `--keyword` takes them: `"ngettext:1,2"`. */
  keywords: readonly string[];
  /** The default flags, as `--flag` takes them: `"gettext:1:pass-c-format"`. */
  flags: readonly string[];
  /** The format languages that strings are tested for, and that flags can ask for. */
  formats: readonly FormatName[];
  spelling?: KeywordSpelling;
  runtime?: RuntimeRules | undefined;
  /**
   * Feeds the file's comments, brackets and strings to `scan`, in source order. Throws a
   * `CatalogError` for a file that cannot be read. Calls left open are closed afterwards.
   */
  extract(source: Source, scan: Scan): void;
}

/** What a language reports to while it reads one file. */
export interface Scan {
  readonly calls: CallStack;
  readonly comments: PendingComments;
  /** What a language may pass over unread. Absent where it must read everything. */
  readonly landmarks?: Landmarks | undefined;
  /** Whether every string is wanted. `calls.string` sees to that by itself. */
  readonly extractAll: boolean;
  /** Whether methods count as keywords even where GNU leaves them out. */
  readonly methodCalls: boolean;
  /** Whether to read the ways of writing a call that GNU passes over or misreads. */
  readonly readsIdioms: boolean;
  /** Only the scan that `withAliases` gives has these. */
  readonly aliases?: Aliases | undefined;
  /** The scan for a file whose imports `find` gives. It is asked only if aliases are followed. */
  withAliases(text: string, find: RenamingFinder): Scan;
  /** Tags whose templates the reader of the enclosing file extracts. */
  readonly outerTags: readonly string[];
  /** For each `--tag=WORD:FORMAT`, the word and its format. */
  readonly tags: ReadonlyMap<string, string>;
  /** Reports a problem that does not stop the reading. The file's name is filled in. */
  report(diagnostic: Diagnostic): void;
}
