// One `trans-unit` of version 1, or `unit` of version 2, as a returned string.

import { readId } from "../ids.ts";
import type { ReturnedForm } from "../parcel.ts";
import { SourceCodes } from "./codes.ts";
import { nativeText, UnitFault } from "./content.ts";
import { contentOf } from "./segments.ts";
import { childrenNamed, type Element } from "./tree.ts";

const ASKS_FOR_REVIEW = /^needs-(?:review|adaptation|l10n)/;
const FINISHED = ["translated", "signed-off", "final"];
const CONTEXT_TYPES = ["x-gettext-msgctxt", "x-po-msgctxt"];

export function readUnit(unit: Element): ReturnedForm {
  const ids = ["id", "resname", "name"].map((name) => unit.attributes.get(name));
  const content = contentOf(unit), ourId = ids.find(readId);
  const source = orFault(() => content.source());
  const codes = new SourceCodes(
    [source, orFault(() => content.segmentedSource())].flatMap((one) => valueOf(one) ?? []),
    unit.size,
  );
  const sourceText = source instanceof UnitFault ? source : orFault(() => codes.resolve(source));
  const target = orFault(() => codes.resolve(content.target()));
  // Our id finds the entry without the source.
  const needsSource = ourId === undefined && target !== "";
  return {
    line: unit.line,
    id: ourId ?? ids[0],
    source: valueOf(sourceText) || undefined,
    context: contextOf(unit),
    translation: valueOf(target) ?? "",
    isFuzzy: needsReview(unit, content.states),
    fault: causeOf(target) ?? (needsSource ? causeOf(sourceText) : undefined),
  };
}

/** Translate Toolkit marks a guess with `approved="no"`. We never write that, so a tool has said it. */
function needsReview({ attributes }: Element, states: string[]): boolean {
  const isUnapproved = attributes.get("approved") === "no";
  return states.some((state) =>
    ASKS_FOR_REVIEW.test(state) || isUnapproved && !FINISHED.includes(state)
  );
}

export function contextOf(holder: Element): string | undefined {
  const context = childrenNamed(holder, "context-group")
    .flatMap((group) => childrenNamed(group, "context"))
    .find(({ attributes }) => CONTEXT_TYPES.includes(attributes.get("context-type") ?? ""));
  return context && valueOf(orFault(() => nativeText(context)));
}

function orFault<Value>(work: () => Value): Value | UnitFault {
  try {
    return work();
  } catch (error) {
    if (error instanceof UnitFault) return error;
    throw error;
  }
}

function valueOf<Value>(result: Value | UnitFault): Value | undefined {
  return result instanceof UnitFault ? undefined : result;
}

function causeOf(result: unknown): string | undefined {
  return result instanceof UnitFault ? result.message : undefined;
}
