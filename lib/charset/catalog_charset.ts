import { CHARSET_PLACEHOLDER, declaredCharset, headerText } from "../catalog/header.ts";
import type { Message } from "../catalog/message.ts";
import type { Charset } from "./charset.ts";
import { findCharset, OPAQUE, standardCharsetName } from "./registry.ts";
import { UTF_8 } from "./utf8.ts";

/** The charset that a name stands for, however it is spelled. `OPAQUE` when it is unknown. */
export function resolveCharset(name: string): Charset {
  return findCharset(name) ?? findCharset(standardCharsetName(name) ?? "") ?? OPAQUE;
}

/** The charset that a header declares, or undefined for none and for the template's placeholder. */
export function headerCharset(header: string | undefined): Charset | undefined {
  const name = declaredCharset(header);
  return name === undefined || name === CHARSET_PLACEHOLDER ? undefined : resolveCharset(name);
}

/** The charset that one domain's messages are stored in. */
export function charsetOf(messages: readonly Message[], undeclared: Charset = UTF_8): Charset {
  return headerCharset(headerText(messages)) ?? undeclared;
}
