import { DEFAULT_DOMAIN } from "../../../lib/catalog/catalog.ts";
import { quote } from "../../../lib/catalog/diagnostic.ts";
import { duplicateError } from "../../../lib/catalog/duplicate.ts";
import { headerText } from "../../../lib/catalog/header.ts";
import { mapText, type Message, messageKey } from "../../../lib/catalog/message.ts";
import { charsetOf, headerCharset } from "../../../lib/charset/catalog_charset.ts";
import type { Charset } from "../../../lib/charset/charset.ts";
import { reinterpret } from "../../../lib/charset/convert.ts";
import { UTF_8 } from "../../../lib/charset/utf8.ts";
import type { InputCatalog } from "../../catalog/input.ts";
import type { Reporter } from "../../report/reporter.ts";

/** The messages that go into one MO file. */
export interface CompileUnit {
  path: string;
  messages: Message[];
  /** The charset of the messages if they have no header among them. */
  charset: Charset;
  /** The input that a message came from. */
  fileOf(message: Message): string | undefined;
}

/** Sorts the inputs' messages into MO files: all into `output`, or else one for each domain. */
export function collectUnits(
  inputs: InputCatalog[],
  output: string | undefined,
  reporter: Reporter,
): CompileUnit[] {
  const [first] = inputs;
  const charset = charsetOf(first.messages);
  if (inputs.length === 1 && first.domainLines.length === 0) {
    const path = output ?? moFileName(DEFAULT_DOMAIN);
    return [{ path, messages: first.messages, charset, fileOf: () => first.file }];
  }
  const files = new Map<Message, string | undefined>();
  const fileOf = (message: Message) => files.get(message);
  const byPath = new Map<string, Map<string, Message>>();
  const shared = charsetOf(inputs.flatMap(({ messages }) => messages));
  for (const { messages, file, domainLines } of inputs) {
    if (output === undefined) rejectUnusableNames(domainLines, file, reporter);
    // An input without a header continues in the charset of the one that has it.
    const borrows = shared !== UTF_8 && !headerCharset(headerText(messages));
    for (const read of messages) {
      const message = borrows ? mapText(read, (text) => reinterpret(text, UTF_8, shared)) : read;
      const path = output ?? moFileName(message.domain ?? DEFAULT_DOMAIN);
      const known = byPath.get(path) ?? new Map<string, Message>();
      const twin = known.get(messageKey(message));
      files.set(message, file);
      if (twin) {
        reporter.report(duplicateError(message, twin, { file, line: read.line }, fileOf(twin)));
      } else byPath.set(path, known.set(messageKey(message), message));
    }
  }
  return [...byPath].map(([path, known]) => ({
    path,
    messages: [...known.values()],
    charset: shared,
    fileOf,
  }));
}

export function moFileName(name: string): string {
  return /\.g?mo$/.test(name) ? name : name + ".mo";
}

function rejectUnusableNames(
  domainLines: InputCatalog["domainLines"],
  file: string | undefined,
  reporter: Reporter,
): void {
  for (const { name, line } of domainLines) {
    if (name !== "" && !/[\0- /\\\x7f]/.test(name)) continue;
    const message = `the domain ${quote(name)} cannot be used as a file name`;
    const hint = "leave out spaces and slashes, or name the output with -o";
    reporter.report({ severity: "error", code: "domain-name", message, hint, file, line });
  }
}
