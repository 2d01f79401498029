// The table of catalog syntaxes.

import { jedSyntax, jsonSyntax } from "./json/syntax.ts";
import { moSyntax } from "./mo/syntax.ts";
import { PAIR_SYNTAXES } from "./pair_syntaxes.ts";
import { phpSyntax } from "./php/syntax.ts";
import { poSyntax } from "./po/syntax.ts";
import type { CatalogSyntax, CompiledSyntax } from "./syntax.ts";

/** What a catalog is compiled to: an MO file, the runtime's JSON, Jed 1.x, or WordPress's PHP. */
export type CompiledFormat = "mo" | "json" | "jed" | "php";

/** JSR wants a public type spelled out, so here a name without a row, or the reverse, is an error. */
const COMPILED_SYNTAXES: Record<CompiledFormat, CompiledSyntax> = {
  mo: moSyntax,
  json: jsonSyntax,
  jed: jedSyntax,
  php: phpSyntax,
};

export const SYNTAXES = {
  po: poSyntax,
  ...PAIR_SYNTAXES,
  ...COMPILED_SYNTAXES,
} satisfies Record<string, CatalogSyntax>;

export const COMPILED_FORMATS = Object.keys(COMPILED_SYNTAXES) as readonly CompiledFormat[];

/** The first format whose files end as the path does. */
export function compiledFormatOf(path: string): CompiledFormat | undefined {
  return COMPILED_FORMATS.find((format) => endingIn(path, format) !== undefined);
}

/** The path without the ending of a compiled file, if it has one. */
export function withoutCompiledEnding(path: string): string {
  const format = compiledFormatOf(path);
  return format ? path.slice(0, -endingIn(path, format)!.length) : path;
}

function endingIn(path: string, format: CompiledFormat): string | undefined {
  return SYNTAXES[format].endings.find((ending) => path.endsWith(ending));
}
