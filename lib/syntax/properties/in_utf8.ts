import type { Catalog } from "../../catalog/catalog.ts";
import { convertMessages } from "../../charset/convert.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import type { StringifyOptions } from "../po/write/options.ts";
import type { TextSyntax } from "../syntax.ts";

/** Writes the text as UTF-8, and has the header say so. */
export function inUtf8(
  stringify: (catalog: Catalog, options: StringifyOptions) => string,
): TextSyntax["write"] {
  return ({ messages, file }, options) =>
    UTF_8.encode(stringify({ messages: convertMessages(messages, UTF_8, file), file }, options));
}
