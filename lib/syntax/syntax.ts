// What a syntax of catalog files gives. Its name is its key in the table of `syntaxes.ts`.

import type { Catalog } from "../catalog/catalog.ts";
import type { ReadOptions } from "../catalog/diagnostic.ts";
import type { StringifyOptions } from "./po/write/options.ts";

/** Each syntax takes those that mean something to it. */
export interface WriteOptions extends StringifyOptions {
  /** The catalog's language, where it is known better than from the header. */
  language?: string | undefined;
  /** Whether a compiled file holds fuzzy translations too. */
  useFuzzy?: boolean | undefined;
}

/** Both functions throw a `CatalogError` for a faulty file, or what the syntax cannot hold. */
export interface CatalogSyntax {
  /** With their dots. The first is the one that new files get. */
  endings: readonly [string, ...string[]];
  read?: (bytes: Uint8Array, options: ReadOptions) => Catalog;
  write?: (catalog: Catalog, options: WriteOptions) => Uint8Array;
}

/** One that translators edit. */
export interface TextSyntax extends CatalogSyntax {
  read: (content: Uint8Array | string, options: ReadOptions) => Catalog;
  write: (catalog: Catalog, options: WriteOptions) => Uint8Array;
}

/** One of keys and values in Unicode, for which GNU's commands have `--NAME-input` and `-output`. */
export interface PairSyntax extends TextSyntax {
  /** Who uses such files, for the help of those options. */
  platform: string;
  /** The short option for output. Its capital is that for input. */
  letter?: string;
}

/** One that programs load, and that `msgkit compile` writes. */
export interface CompiledSyntax extends CatalogSyntax {
  write: (catalog: Catalog, options: WriteOptions) => Uint8Array;
  /** What follows its name in the help of `--format`. */
  helpNote?: string;
  /** Whether a catalog without translations gets a file where it has none. */
  writesEmpty: boolean;
  /** Whether an existing file may be replaced. Without this, any may. */
  isOurs?: (old: Uint8Array) => boolean;
  /** Whether an old file with other bytes says the same as a fresh one. */
  saysTheSame: (old: Uint8Array, fresh: Uint8Array) => boolean;
  /** Whether such a file is left as it is. If not, it is replaced, though it is not out of date. */
  keepsOtherLayout: boolean;
}
