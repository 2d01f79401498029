import { splitDomains } from "./catalog.ts";
import { isHeader, type Message } from "./message.ts";

/** The charset name that templates carry until a translator picks one. */
export const CHARSET_PLACEHOLDER = "CHARSET";

const CHARSET = /charset=([^ \t\n]*)/;

export function findHeader(messages: readonly Message[]): Message | undefined {
  return messages.find(isHeader);
}

/** The header's text, or undefined when there is no header. */
export function headerText(messages: readonly Message[]): string | undefined {
  return findHeader(messages)?.msgstr[0];
}

/** The messages with the header's text changed. The same array when there is no header. */
export function editHeader(messages: Message[], edit: (header: string) => string): Message[] {
  const index = messages.findIndex(isHeader);
  if (index < 0) return messages;
  const header = messages[index];
  return messages.with(index, { ...header, msgstr: header.msgstr.with(0, edit(header.msgstr[0])) });
}

/** What follows the first `charset=`. Like gettext, this looks in the whole header. */
export function declaredCharset(header: string | undefined): string | undefined {
  return header === undefined ? undefined : CHARSET.exec(header)?.[1];
}

/** Replaces the declared charset. A header that declares none stays as it is. */
export function replaceCharset(header: string, name: string): string {
  return header.replace(CHARSET, () => "charset=" + name);
}

/** Replaces the declared charset, or adds the declaration. */
export function declareCharset(header: string, name: string): string {
  if (CHARSET.test(header)) return replaceCharset(header, name);
  const type = headerField(header, "Content-Type")?.split(";")[0] || "text/plain";
  return setHeaderField(header, "Content-Type", `${type}; charset=${name}`);
}

/** The standard fields, in their standard order. */
export const HEADER_FIELDS: readonly string[] = [
  "Project-Id-Version",
  "Report-Msgid-Bugs-To",
  "POT-Creation-Date",
  "PO-Revision-Date",
  "Last-Translator",
  "Language-Team",
  "Language",
  "MIME-Version",
  "Content-Type",
  "Content-Transfer-Encoding",
];

/** Start and end (without the newline) of the first line that begins with `name:`. */
export function findField(header: string, name: string): [number, number] | undefined {
  const start = ("\n" + header).indexOf(`\n${name}:`);
  if (start < 0) return undefined;
  const end = header.indexOf("\n", start);
  return [start, end < 0 ? header.length : end];
}

/** The trimmed value of a field. The name's case matters. */
export function headerField(header: string, name: string): string | undefined {
  const span = findField(header, name);
  return span && header.slice(span[0] + name.length + 1, span[1]).trim();
}

/** Replaces a field, or inserts it before the first standard field that should follow it. */
export function setHeaderField(header: string, name: string, value: string): string {
  const line = `${name}: ${value}\n`;
  const span = findField(header, name);
  if (span) return header.slice(0, span[0]) + line + header.slice(span[1] + 1);
  const rank = HEADER_FIELDS.indexOf(name);
  const laterFields = rank < 0 ? [] : HEADER_FIELDS.slice(rank + 1);
  const at = Math.min(...laterFields.map((later) => findField(header, later)?.[0] ?? Infinity));
  if (at !== Infinity) return header.slice(0, at) + line + header.slice(at);
  return header + (header === "" || header.endsWith("\n") ? "" : "\n") + line;
}

/** Removes the first line that holds the field. */
export function removeHeaderField(header: string, name: string): string {
  const span = findField(header, name);
  return span ? header.slice(0, span[0]) + header.slice(span[1] + 1) : header;
}

/** The messages with the `Language` of each domain's header set. */
export function withLanguage(all: Message[], language: string): Message[] {
  return splitDomains(all).flatMap(({ messages }) =>
    editHeader(messages, (header) => setHeaderField(header, "Language", language))
  );
}
