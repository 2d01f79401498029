// Which message a rename means, by what all the files have.

import { type CatalogError, catalogError, quote } from "../../catalog/diagnostic.ts";
import { isFuzzy, isLive, type Message } from "../../catalog/message.ts";
import { nearest } from "../../catalog/nearest.ts";
import { describeKey, type Key } from "./renaming.ts";

type Context = string | undefined;

/** How alike a msgid must be to be suggested. */
const LEAST_LIKENESS = 0.5;

export class Survey {
  /** The entries in use that have the old or the new msgid. */
  readonly entries: Message[] = [];
  private readonly oldMsgid: string;
  private readonly newMsgid: string;
  /** Where the old msgid is in use, or was until an update brought the new one. */
  private readonly current = new Set<Context>();
  private readonly obsolete = new Set<Context>();
  private readonly msgids = new Set<string>();

  constructor(oldMsgid: string, newMsgid: string) {
    this.oldMsgid = oldMsgid;
    this.newMsgid = newMsgid;
  }

  /** Notes a file's messages, and tells whether it has either msgid. */
  add(messages: Message[], newContextFor: (old: Context) => Context): boolean {
    for (const one of messages) if (isLive(one)) this.msgids.add(one.msgid);
    const related = messages.filter(({ msgid }) => [this.oldMsgid, this.newMsgid].includes(msgid));
    const successors = related.filter((one) => isLive(one) && one.msgid === this.newMsgid);
    const hasSuccessor = (context: Context) =>
      successors.some(({ msgctxt }) => msgctxt === newContextFor(context));
    for (const one of related) {
      const { msgctxt, previous } = one;
      if (isLive(one)) this.entries.push(one);
      if (isLive(one) && previous?.msgid === this.oldMsgid && hasSuccessor(previous.msgctxt)) {
        this.current.add(previous.msgctxt);
      }
      // Where only the context changes, an entry that has the new one is not the old message.
      const isSuccessor = successors.includes(one) && newContextFor(undefined) === msgctxt &&
        newContextFor("") === msgctxt;
      if (one.msgid !== this.oldMsgid) continue;
      const isCurrent = isLive(one) ? !isSuccessor : hasSuccessor(msgctxt);
      (isCurrent ? this.current : this.obsolete).add(msgctxt);
    }
    return related.length > 0;
  }

  /** The old message's key. A context of `null` is none, and an undefined one is looked for. */
  oldKey(given: string | null | undefined, assumeFinished: boolean): Key {
    const msgid = this.oldMsgid, all = [...new Set([...this.current, ...this.obsolete])];
    const guessed = this.entries.filter((one) => isFuzzy(one) && !one.previous)
      .map(({ msgctxt }) => msgctxt);
    const isAssumed = assumeFinished && guessed.length > 0;
    if (given !== undefined) {
      const key = { msgctxt: given ?? undefined, msgid };
      if (all.includes(key.msgctxt) || isAssumed) return key;
      throw this.missingError(key, all, guessed.length > 0);
    }
    const [contexts] = [[...this.current], all, isAssumed ? [...new Set(guessed)] : []]
      .filter(({ length }) => length > 0);
    if (!contexts) throw this.missingError({ msgid }, all, guessed.length > 0);
    if (contexts.length === 1) return { msgctxt: contexts[0], msgid };
    throw catalogError("rename-ambiguous", `${quote(msgid)} is in more than one context`, {
      hint: `choose one with ${contextOptions(contexts)}`,
    });
  }

  private missingError(key: Key, contexts: Context[], hasGuesses: boolean): CatalogError {
    const near = nearest(key.msgid, this.msgids, LEAST_LIKENESS);
    const hint = contexts.length > 0
      ? `that msgid is found with ${contextOptions(contexts)}`
      : hasGuesses
      ? `${
        quote(this.newMsgid)
      } is fuzzy without #| lines; if it was finished, use --assume-finished`
      : this.msgids.has(this.newMsgid)
      ? `${quote(this.newMsgid)} is there, so it may be renamed already`
      : near?.includes("\n") && key.msgid.includes("\\n")
      ? `did you mean ${quote(near)}? With --escapes, \\n is a newline`
      : near && `did you mean ${quote(near)}?`;
    return catalogError("no-such-message", `no file has the message ${describeKey(key)}`, { hint });
  }
}

function contextOptions(contexts: Context[]): string {
  return contexts.map((one) => one === undefined ? "--no-context" : `--context=${quote(one)}`)
    .join(" or ");
}
