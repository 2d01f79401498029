import { quote } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import type { Inline } from "../../format/pieces/inline.ts";
import { isCertainLink, readMarkdown } from "../../format/pieces/markdown.ts";
import { readTargets } from "../../format/pieces/targets.ts";
import type { CheckedCatalog } from "../checked_catalog.ts";
import type { Findings } from "../finding.ts";
import { isKey } from "../source_text.ts";
import { dialectOf } from "./dialect.ts";
import { anyFormHas, type Fault, reportFaults, type Translated } from "../fault.ts";
import { knownTargets, losesPlaceholder } from "./same_page.ts";
import { findScript } from "./scripts.ts";

const SIGN = /\][([]/;

/** Warns of a Markdown link that is broken, lost or added, or has another target. */
export function checkMarkdown(
  entry: Message,
  findings: Findings<"markdown-link">,
  catalog: CheckedCatalog,
): void {
  if (entry.msgid.includes("]") && SIGN.test(entry.msgid) || anyFormHas(entry, "](")) {
    reportFaults(entry, findings, catalog, findMarkdownFault);
  }
}

export function findMarkdownFault(translated: Translated): Fault<"markdown-link"> | undefined {
  const { entry, catalog, source, translation } = translated;
  const dialect = dialectOf(entry, catalog);
  if (dialect === "rest" || isKey(entry)) return undefined;
  // Outside of a document, `[a][b]` is more likely a usage line.
  const read = (text: string) =>
    readMarkdown(text).filter(({ kind }) =>
      kind === "link" || kind === "reference" && dialect === "markdown"
    );
  const originals = read(source), links = read(translation);
  const wanted = originals.filter((link) => isCertainLink(link, source));
  const isKnown = knownTargets(targetsOf(originals), translated);
  const kept = links.filter(({ target }) => isKnown(target));
  const present = new Set(targetsOf([...links, ...readTargets(translation)]));
  const gone = wanted.filter(({ target }) => !present.has(target));
  // A link that is known but not the source's own is one in the team's language.
  const written = new Set(targetsOf(originals));
  const isLost = gone.length > kept.filter(({ target }) => !written.has(target)).length;
  const foreign = links.find(({ target }) =>
    !isKnown(target) && (isLost || /^(?:https?:)?\/\//i.test(target))
  );
  if (!foreign && !isLost || findScript(translated)) return undefined;
  if (foreign) return describeForeign(foreign);
  return losesPlaceholder([gone[0].target], translation)
    ? undefined
    : describeLost(gone[0], translation);
}

function targetsOf(links: { target: string }[]): string[] {
  return links.map(({ target }) => target);
}

function describeForeign({ target, title }: Inline): Fault<"markdown-link"> {
  return {
    code: "markdown-link",
    problem: `links to ${quote(target)}, which the source does not`,
    hint: "keep the source's target, and translate only the text in square brackets",
    offset: title!.end + "](".length,
  };
}

function describeLost({ kind, target }: Inline, translation: string): Fault<"markdown-link"> {
  const offset = translation.indexOf(target);
  const shape = kind === "link" ? "[text](target)" : "[text][label]";
  return {
    code: "markdown-link",
    problem: `${offset < 0 ? "lacks the" : "has a broken"} link to ${quote(target)}`,
    hint: `write it as ${shape}, with ASCII brackets and no space between them`,
    offset: offset < 0 ? undefined : offset,
  };
}
