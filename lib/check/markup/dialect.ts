// Tells which messages come from documents, and in which language those are written.

import type { Message } from "../../catalog/message.ts";
import type { CheckedCatalog } from "../checked_catalog.ts";

/** MyST counts as Markdown. */
export type Dialect = "rest" | "markdown";

const DOCUMENT = /\.(?:(rst)|md|markdown|ipynb)(?:\.txt)?(?::\d+)?$/;
/** Sphinx names a docstring so. */
const DOCSTRING = /docstring of|^of$/;
const ROLE = /(?<![\w:]):[a-z][\w:-]{0,40}:`[^\s`]|(\{[a-z][\w:-]{0,40}\})`[^\s`]/;

/** Goes by the entry's references, or else by the rest of its catalog. */
export function dialectOf(entry: Message, catalog: CheckedCatalog): Dialect | undefined {
  return byReferences(entry) ?? byRoles(entry) ?? catalog.once(dialectOfCatalog);
}

function byReferences({ references }: Message): Dialect | undefined {
  for (const reference of references) {
    const match = DOCUMENT.exec(reference);
    if (match) return match[1] ? "rest" : "markdown";
    if (DOCSTRING.test(reference)) return "rest";
  }
  return undefined;
}

function byRoles({ msgid }: Message): Dialect | undefined {
  const match = msgid.includes("`") ? ROLE.exec(msgid) : null;
  return match ? match[1] ? "markdown" : "rest" : undefined;
}

/** A program's catalog may quote a role, so roles speak only for entries without references. */
function dialectOfCatalog({ messages, settings }: CheckedCatalog): Dialect | undefined {
  for (const entry of messages) {
    const dialect = entry.references.length === 0 ? byRoles(entry) : undefined;
    if (dialect) return dialect;
  }
  return /^sphinx/i.test(settings.extractor ?? "") ? "rest" : undefined;
}
