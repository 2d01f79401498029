/**
 * Finds the translatable strings in source code. It needs no files or permissions, and runs in Deno,
 * Node and, bundled, in browsers.
 *
 * @module
 */

export { extract, type ExtractTextOptions, type SourceText } from "./extract.ts";
export type { ExtractOptions } from "./options.ts";
