import { quote } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import { readTargets } from "../../format/pieces/targets.ts";
import type { CheckedCatalog } from "../checked_catalog.ts";
import type { Findings } from "../finding.ts";
import { isKey } from "../source_text.ts";
import { anyFormHas, type Fault, reportFaults, type Translated } from "../fault.ts";
import { isAbsolute, knownTargets, losesPlaceholder } from "./same_page.ts";
import { findScript } from "./scripts.ts";
import { findTagFault } from "./tags.ts";

/** Warns of a tag that leads to an address which the source lacks. */
export function checkLinks(
  entry: Message,
  findings: Findings<"link-changed">,
  catalog: CheckedCatalog,
): void {
  if (anyFormHas(entry, "=") && anyFormHas(entry, "<")) {
    reportFaults(entry, findings, catalog, findChangedLink);
  }
}

export function findChangedLink(translated: Translated): Fault<"link-changed"> | undefined {
  const links = readTargets(translated.translation);
  if (links.length === 0 || isKey(translated.entry)) return undefined;
  // Backslashes in the source are for its program to remove, so a translation may do without them.
  const originals = readTargets(translated.source)
    .flatMap(({ target }) => [target, withoutEscapedQuotes(target)]);
  const isKnown = knownTargets(originals, translated);
  const link = links.find(({ target }) => !isKnown(target));
  if (!link || findScript(translated)) return undefined;
  const { target, offset } = link, tagFault = findTagFault(translated);
  // A broken quote or placeholder changes the target too, and has a warning of its own.
  if (tagFault && tagFault.code !== "markup-unbalanced") return undefined;
  if (!isAbsolute(target) && losesPlaceholder(originals, translated.translation)) return undefined;
  const hint = isKnown(withoutEscapedQuotes(target))
    ? "remove the backslashes before the quotes: they make the quotes part of the address"
    : originals.length > 0
    ? "keep the source's address, or use that site's page in your language"
    : "remove the link: the source has none";
  const problem = `links to ${quote(target)}, which the source does not`;
  return { code: "link-changed", problem, hint, offset };
}

function withoutEscapedQuotes(target: string): string {
  return target.replace(/\\["']/g, "");
}
