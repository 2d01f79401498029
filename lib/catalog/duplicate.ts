import { describePlace, type Diagnostic, quote } from "./diagnostic.ts";
import { differInIdKind } from "./lingui_ids.ts";
import { hasHeaderKey, type Message } from "./message.ts";

/** The error for `second`, found at `place`, having the key of `first`. */
export function duplicateError(
  second: Message,
  first: Message,
  place: Pick<Diagnostic, "file" | "line" | "column">,
  firstFile: string | undefined,
): Diagnostic {
  const context = second.msgctxt === undefined ? "" : ` in context ${quote(second.msgctxt)}`;
  const subject = hasHeaderKey(second) ? "header" : `message ${quote(second.msgid)}${context}`;
  const firstPlace = describePlace({ file: firstFile, line: first.line });
  const state = (message: Message) => message.obsolete ? "obsolete " : "";
  const areLive = !first.obsolete && !second.obsolete;
  const isLinguiPair = areLive && differInIdKind(first, second);
  return {
    severity: "error",
    code: "duplicate-message",
    message: `duplicate ${state(second)}${subject}` +
      (firstPlace === "" ? "" : `; the ${state(first)}first one is at ${firstPlace}`) +
      (isLinguiPair ? "; only Lingui tells them apart, by the explicit id of one" : ""),
    hint: isLinguiPair
      ? "keep both: rename the explicit id in the code, and in that entry's msgid in every catalog"
      : areLive
      ? "delete one of the two, or tell them apart with msgctxt"
      : "delete the obsolete (#~) entry, or let msgkit update join the two",
    ...place,
  };
}
