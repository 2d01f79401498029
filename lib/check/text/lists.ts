import { lazy } from "../../catalog/lazy.ts";
import { quote } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import type { CheckedCatalog } from "../checked_catalog.ts";
import type { Findings } from "../finding.ts";
import { type Fault, reportFaults, type Translated } from "../fault.ts";

/** Two or more words or short phrases. Prose and code have a space after `;`, or other signs. */
const keywordList = lazy(() => /^(?:[\p{L}\d][\p{L}\p{M}\d .+'/-]{0,40};){2,}$/u);
const DESKTOP_FILE = /\.desktop\b/;
/** Commas, and the semicolons of Chinese, Arabic and Greek keyboards. */
const OTHER_SEPARATOR = /[,\uff0c\u3001\u060c\uff1b\u061b\u037e]/;

/** Warns where a list such as a desktop file's `Keywords` is not separated by `;`. */
export function checkList(
  entry: Message,
  findings: Findings<"list-separator">,
  catalog: CheckedCatalog,
): void {
  if (isList(entry)) reportFaults(entry, findings, catalog, findSeparator);
}

export function isList({ msgid, references }: Message): boolean {
  return msgid.endsWith(";") &&
    (keywordList().test(msgid) || references.some((one) => DESKTOP_FILE.test(one)));
}

/** The last `;` is optional by the Desktop Entry specification, so it is not missed. */
function findSeparator({ source, translation }: Translated): Fault<"list-separator"> | undefined {
  const code = "list-separator", hint = 'end each item with an ASCII ";", as the source does';
  const other = OTHER_SEPARATOR.exec(translation);
  if (other && !source.includes(other[0])) {
    return { code, problem: `separates items with ${quote(other[0])}`, hint, offset: other.index };
  }
  const hasItems = source.indexOf(";") < source.length - 1;
  return hasItems && !translation.includes(";") && /[^\p{L}\p{M}\d-]/u.test(translation)
    ? { code, problem: 'has no ";" between its items', hint }
    : undefined;
}
