import { quote } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import { ENTITY } from "../../format/pieces/code.ts";
import { documentSpans } from "../../format/pieces/documents.ts";
import { isEntityName } from "../../format/pieces/entities.ts";
import { readTags } from "../../format/pieces/tags.ts";
import type { CheckedCatalog } from "../checked_catalog.ts";
import type { Findings } from "../finding.ts";
import { isLinguiCatalog } from "../icu/dialect.ts";
import { dialectOf } from "./dialect.ts";
import { anyFormHas, type Fault, reportFaults, type Translated } from "../fault.ts";
import { findChangedLink } from "./links.ts";
import { KNOWN_ELEMENTS } from "./names.ts";
import { isForParts } from "./parts.ts";
import { findScript } from "./scripts.ts";

/** An entity, an accelerator as East Asian teams write it, a doubled mark, or any other `&`. */
const AMPERSAND = /(?<entity>&(?:[a-z][a-z\d]{1,31}|#\d{1,7}|#x[\da-f]{1,6});)|\(&\w\)|&&|&/gi;
/** What is left of an entity that lost a sign or gained a space. */
const REMAINS = /^& ?(?:# ?x?[\da-f]+|\d+ ?;|(?<name>[a-z]+)(?<end> ?[;\uff1b\u061b])?)/i;

/** Warns of a bare `&` or a broken entity, where the source is markup. */
export function checkEntities(
  entry: Message,
  findings: Findings<"markup-entity">,
  catalog: CheckedCatalog,
): void {
  if (anyFormHas(entry, "&") && (entry.msgid.includes(";") || entry.msgid.includes("<"))) {
    reportFaults(entry, findings, catalog, findEntityFault);
  }
}

function findEntityFault(translated: Translated): Fault<"markup-entity"> | undefined {
  const { entry, catalog, source, translation } = translated;
  const entities: string[] = withoutCode(source).match(ENTITY) ?? [];
  // In "&Done; next", an accelerator only looks like an entity.
  if (!entities.some(isKnown) && !hasElements(source)) return undefined;
  // These escape their text themselves.
  if (isForParts(entry) && entities.length === 0) return undefined;
  if (catalog.once(isLinguiCatalog) || dialectOf(entry, catalog) === "rest") return undefined;
  const text = withoutCode(translation), isOneGone = entities.some((one) => !text.includes(one));
  // A source's own bare `&` is an accelerator, or shows that its reader forgives one.
  const allowsBare = withoutCode(source).replace(ENTITY, "").includes("&") ||
    dialectOf(entry, catalog) === "markdown";
  for (const { 0: match, groups, index: offset } of text.matchAll(AMPERSAND)) {
    let fault: Pick<Fault, "problem" | "hint"> | undefined;
    if (groups!.entity) {
      // XML may define any name, so one that we do not know is wrong only in place of the source's.
      if (isOneGone && !entities.includes(match) && !isKnown(match)) fault = describeBroken(match);
    } else if (match === "&") {
      const rest = text.slice(offset, offset + 40), remains = readRemains(rest, entities);
      const isAccelerator = catalog.settings.accelerator === "&" && /^&[\p{L}\d]/u.test(rest);
      if (remains && entities.length > 0) fault = describeBroken(remains);
      else if (!allowsBare && !isAccelerator) {
        fault = { problem: 'has a bare "&" in markup', hint: 'write it as "&amp;"' };
      }
    }
    if (!fault) continue;
    // A script or an address that was added may have its own `&`.
    if (findScript(translated) || findChangedLink(translated)) return undefined;
    return { code: "markup-entity", ...fault, offset };
  }
  return undefined;
}

function isKnown(entity: string): boolean {
  return entity[1] === "#" || isEntityName(entity.slice(1, -1));
}

/** `&amp` and `& amp;` are remains, but `&copy`, the accelerator of a word, is one only of `&copy;`. */
function readRemains(text: string, entities: string[]): string | undefined {
  const match = REMAINS.exec(text), { name, end } = match?.groups ?? {};
  const entity = `&${name};`;
  return !name || entities.includes(entity) || end && isKnown(entity) ? match?.[0] : undefined;
}

function describeBroken(text: string): Pick<Fault, "problem" | "hint"> {
  return {
    problem: `has the broken entity ${quote(text)}`,
    hint:
      'copy the entity from the source: "&", its name or "#" and number, and ";", with no space',
  };
}

/** A lone start tag may be a metavariable. */
function hasElements(source: string): boolean {
  return readTags(source).some(({ kind, name }) => kind !== "start" && KNOWN_ELEMENTS.has(name));
}

/** Blanks out inline code and the targets of a document's links, and keeps the offsets. */
function withoutCode(text: string): string {
  let result = "";
  for (const { offset, end } of documentSpans(text)) {
    result = (result + text.slice(result.length, offset)).padEnd(end);
  }
  return result + text.slice(result.length);
}
