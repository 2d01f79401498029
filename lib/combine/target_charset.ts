import { catalogError, quote } from "../catalog/diagnostic.ts";
import type { Charset } from "../charset/charset.ts";
import { findCharset, isUnsupportedCharset, standardCharsetName } from "../charset/registry.ts";

/** The charset to convert to. Like gettext, this takes only the names that a header may hold. */
export function targetCharset(name: string): Charset {
  const charset = findCharset(name);
  if (charset) return charset;
  const hint = `use ${standardCharsetName(name) ?? "a standard name, such as UTF-8"}`;
  throw isUnsupportedCharset(name)
    ? catalogError("unsupported-charset", `the charset ${quote(name)} is not supported`, {
      hint: "convert to UTF-8 instead",
    })
    : catalogError("unknown-charset", `${quote(name)} is not a standard charset name`, { hint });
}
