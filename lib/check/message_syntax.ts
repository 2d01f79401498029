import type { Message } from "../catalog/message.ts";
import type { MessageSyntax } from "../format/pieces/split.ts";
import type { CheckedCatalog } from "./checked_catalog.ts";
import { isIcuMessage, isLinguiCatalog } from "./icu/dialect.ts";
import { usesSigils } from "./placeholders/sigils.ts";

/** What `splitMessage` needs to protect the same pieces that the checks look for. */
export function messageSyntax(entry: Message, catalog: CheckedCatalog): MessageSyntax {
  const dialect = catalog.once(isLinguiCatalog) ? "lingui" : true;
  return {
    formats: catalog.meaningOf(entry.flags).formats,
    icu: isIcuMessage(entry, catalog) && dialect,
    sigils: catalog.once(usesSigils),
  };
}
