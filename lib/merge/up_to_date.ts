import { splitDomains } from "../catalog/catalog.ts";
import { sameList, sameSource } from "../catalog/compare.ts";
import { type FlagMeaning, flagReader } from "../catalog/flags.ts";
import { removeHeaderField } from "../catalog/header.ts";
import { hasHeaderKey, type Message } from "../catalog/message.ts";

/**
 * Whether a merge changed nothing that `msgmerge --update` cares about. The template's date,
 * `no-wrap` and unknown flags do not count.
 */
export function isUpToDate(before: Message[], after: Message[]): boolean {
  if (before.length !== after.length) return false;
  const [old, merged] = [before, after].map((messages) =>
    splitDomains(messages).flatMap((domain) => domain.messages)
  );
  const meaningOf = flagReader();
  return old.every((a, i) =>
    sameContent(a, merged[i]) && sameList(a.references, merged[i].references) &&
    sameFlagStates(meaningOf(a.flags), meaningOf(merged[i].flags))
  );
}

/** Compares all but references and flags. */
function sameContent(a: Message, b: Message): boolean {
  return sameSource(a, b) && a.obsolete === b.obsolete && a.domain === b.domain &&
    sameList(undatedForms(a), undatedForms(b)) && sameSource(a.previous, b.previous) &&
    sameList(a.comments, b.comments) && sameList(a.extractedComments, b.extractedComments);
}

function undatedForms(message: Message): string[] {
  return hasHeaderKey(message)
    ? message.msgstr.map((text) => removeHeaderField(text, "POT-Creation-Date"))
    : message.msgstr;
}

/** Not `sameFlags`: here `possible-c-format` differs from `c-format`, though both are written alike. */
function sameFlagStates(a: FlagMeaning, b: FlagMeaning): boolean {
  return a === b ||
    a.fuzzy === b.fuzzy && a.range?.min === b.range?.min && a.range?.max === b.range?.max &&
      [...a.formatStates].join() === [...b.formatStates].join();
}
