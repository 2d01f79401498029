import { quote } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import { URL } from "../../format/pieces/code.ts";
import type { CheckedCatalog } from "../checked_catalog.ts";
import type { Findings } from "../finding.ts";
import { isKey } from "../source_text.ts";
import { anyFormHas, type Fault, reportFaults, type Translated } from "../fault.ts";
import { findChangedLink } from "./links.ts";
import { findMarkdownFault } from "./markdown.ts";
import { findRestFault } from "./rest.ts";
import { findScript } from "./scripts.ts";
import { findTagFault } from "./tags.ts";

/** Warns of any URL that the source lacks, even a page in the team's own language. */
export function checkUrls(
  entry: Message,
  findings: Findings<"url-changed">,
  catalog: CheckedCatalog,
): void {
  if (anyFormHas(entry, "://")) reportFaults(entry, findings, catalog, findChangedUrl);
}

function findChangedUrl(translated: Translated): Fault<"url-changed"> | undefined {
  const { entry, source, translation } = translated, known = new Set(source.match(URL));
  // A msgid that is a URL looks like a key, but is none.
  if (known.size === 0 && isKey(entry)) return undefined;
  const url = [...translation.matchAll(URL)].find(([url]) => !known.has(url));
  const others = [findScript, findTagFault, findChangedLink, findMarkdownFault, findRestFault];
  if (!url || others.some((find) => find(translated))) return undefined;
  return {
    code: "url-changed",
    problem: `has the URL ${quote(url[0])}, which the source lacks`,
    hint: "copy the source's URL, or make sure that this one can be trusted",
    offset: url.index,
  };
}
