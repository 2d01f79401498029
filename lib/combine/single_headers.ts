import { type Catalog, splitDomains } from "../catalog/catalog.ts";
import { CatalogError } from "../catalog/diagnostic.ts";
import { duplicateError } from "../catalog/duplicate.ts";
import { MessageIndex } from "../catalog/message_index.ts";

/** Even where messages may repeat, gettext refuses a repeat of one whose msgid is empty. */
export function requireSingleHeaders({ messages, file }: Catalog): void {
  for (const domain of splitDomains(messages)) {
    const headers = domain.messages.filter(({ msgid }) => msgid === "");
    const index = new MessageIndex(headers.length);
    for (const header of headers) {
      const first = index.add(header);
      if (!first) continue;
      const error = duplicateError(header, first, { file, line: header.line }, file);
      throw new CatalogError([{ ...error, hint: "delete one, or join whole files with msgcat" }]);
    }
  }
}
