import { describePlace, type Diagnostic } from "../../catalog/diagnostic.ts";
import { groupBy } from "../../catalog/group_by.ts";
import { someOf } from "../../catalog/text.ts";

const PLACES_SHOWN = 3;

/** A plug-in may borrow hundreds of messages from its host, so each domain gets one warning. */
export function oncePerDomain(warnings: Diagnostic[]): Diagnostic[] {
  return [...groupBy(warnings, ({ message }) => message).values()].map(([first, ...others]) => {
    if (others.length === 0) return first;
    const places = someOf(others.map(describePlace), PLACES_SHOWN);
    return { ...first, message: `${first.message} (also at ${places})` };
  });
}
