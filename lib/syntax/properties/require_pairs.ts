import { type Catalog, DEFAULT_DOMAIN } from "../../catalog/catalog.ts";
import { CatalogError, type Diagnostic, quote } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";

type Limit = [code: string, exceeds: (message: Message) => boolean, what: string, hint: string];

const LIMITS: Limit[] = [
  [
    "unsupported-domain",
    ({ domain = DEFAULT_DOMAIN }) => domain !== DEFAULT_DOMAIN,
    "a domain",
    "write each domain to a file of its own, without the domain line",
  ],
  [
    "unsupported-context",
    ({ msgctxt }) => msgctxt !== undefined,
    "a context",
    "keep this catalog as a PO file, or make the context part of the msgid",
  ],
  [
    "unsupported-plural",
    ({ msgidPlural }) => msgidPlural !== undefined,
    "plural forms",
    "keep this catalog as a PO file, or give each form an entry of its own",
  ],
];

/** Refuses a catalog that is more than pairs of a key and a value. Obsolete entries count too. */
export function requirePairs({ messages, file }: Catalog, syntax: string): void {
  const errors: Diagnostic[] = [];
  for (const [code, exceeds, what, hint] of LIMITS) {
    const first = messages.find(exceeds);
    if (!first) continue;
    const message = `message ${quote(first.msgid)} has ${what}, which a ${syntax} file cannot hold`;
    errors.push({ severity: "error", code, message, hint, file, line: first.line });
  }
  if (errors.length > 0) throw new CatalogError(errors);
}
