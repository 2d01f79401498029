// What becomes of one entry for which strings came back.

import { quote } from "../../catalog/diagnostic.ts";
import { sameList } from "../../catalog/compare.ts";
import { withFuzzy } from "../../catalog/flags.ts";
import { hasText, isFuzzy, type Message } from "../../catalog/message.ts";
import { readId, sentTag } from "../../exchange/ids.ts";
import type { ReturnedForm } from "../../exchange/parcel.ts";
import type { Match } from "./match.ts";
import { neededForms } from "./open_catalog.ts";

/** A returned string, with the file that it came in. */
export type Arrival = ReturnedForm & { file: string };
export type Offer = Match & { arrival: Arrival };

export interface Refusal {
  code: "import-faulty" | "import-conflict" | "import-stale";
  cause: string;
  hint?: string | undefined;
}

export interface ImportRules {
  overwrite?: boolean | undefined;
  fuzzy?: boolean | undefined;
}

/** Whether someone has worked on a string since it was sent. */
export function isNews({ id, translation, isFuzzy, fault }: ReturnedForm): boolean {
  if (fault !== undefined) return true;
  const sent = readId(id)?.sent;
  // Tools change the line ends inside a cell.
  const isSent = (text: string) => sentTag(text, isFuzzy) === sent;
  return translation !== "" && !(sent && [translation, withLineFeeds(translation)].some(isSent));
}

function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** The entry as it should be, in Unicode. Undefined if it stays as it is without a word. */
export function decide(offers: Offer[], rules: ImportRules): Message | Refusal | undefined {
  const { entry, open } = offers[0], { message, sources } = entry;
  const faulty = (cause: string, hint?: string): Refusal => ({
    code: "import-faulty",
    cause,
    hint,
  });
  const news = offers.filter(({ arrival }) => isNews(arrival));
  const finished = sources.map((_, form) => isFuzzy(message) ? "" : message.msgstr[form] ?? "");
  const isGuess = news.some(({ arrival }) => arrival.isFuzzy);
  // Another branch's guess is no better than what the catalog has.
  const isOurs = news.some(({ arrival }) => readId(arrival.id));
  if (news.length === 0 || isGuess && !isOurs && hasText(message)) {
    return undefined;
  }

  const fault = news.map(({ fault, arrival }) => arrival.fault ?? fault).find(Boolean);
  if (fault !== undefined) return faulty(fault);
  const given = new Map<number, string>();
  for (const { form, arrival: { translation } } of news) {
    const source = sources[form],
      text = source.includes("\r") ? translation : withLineFeeds(translation);
    if ((given.get(form) ?? text) !== text) {
      return faulty("it came back with two different translations");
    }
    const damage = findDamage(source, text);
    if (damage) return faulty(damage);
    given.set(form, text);
  }
  // A form that came back as it was sent may be a guess beside corrected ones.
  for (const { form, arrival } of isGuess ? offers : []) {
    if (!given.has(form) && form < sources.length) given.set(form, arrival.translation);
  }
  const msgstr = finished.map((text, form) => given.get(form) ?? text);
  if (sameList(msgstr, finished)) return undefined;
  const lacking = neededForms(entry, open).find((form) => msgstr[form] === "");
  if (lacking !== undefined && !isGuess) {
    const numbers = open.plurals[lacking].samples.join(", ");
    return faulty(
      `its plural form for ${numbers} is missing`,
      "fill in every form, even if two read alike",
    );
  }
  const replaced = finished.find((text, form) => text !== "" && text !== msgstr[form]);
  if (replaced !== undefined && !rules.overwrite) {
    const cause = `the catalog has another finished translation, ${quote(replaced)}`;
    return { code: "import-conflict", cause, hint: "to replace it, give --overwrite" };
  }
  const needsReview = isGuess || rules.fuzzy === true;
  if (needsReview && isFuzzy(message) && sameList(msgstr, message.msgstr)) return undefined;
  return { ...message, msgstr, flags: withFuzzy(message.flags, needsReview), previous: undefined };
}

function findDamage(source: string, text: string): string | undefined {
  if (text.includes("\0") || text.includes("\x04") || !text.isWellFormed()) {
    return "it has a character that no catalog can hold";
  }
  const isNumber = /^\s*[+-]?[\d.]+\s*$/.test(source) && text !== source &&
    Number(text) === Number(source);
  return isNumber && /^-?[\d.]+$/.test(text) && text === String(Number(text))
    ? `it has become the number ${text}; format the cell as text`
    : undefined;
}
