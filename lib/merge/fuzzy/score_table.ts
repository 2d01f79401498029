import { hasTranslation, type Message, messageKey } from "../../catalog/message.ts";
import type { Charset } from "../../charset/charset.ts";
import { withKernel } from "./kernel.ts";
import { loadTexts } from "./load_texts.ts";

/** A candidate whose score is above the threshold. */
interface Contender {
  /** Its number in the table. */
  candidate: number;
  score: number;
  /** Of equal scores the greatest claim wins, and then the first in the file. */
  claim: number;
}

interface Row {
  query: Message;
  /** Best first. */
  contenders: Contender[];
}

/** Where all texts are alike, a table would grow with the square of their number. */
const CONTENDERS_PER_TEXT = 32;
/** Far less than the kernel can take, so that a table never fails where a search would not. */
const MOST_CHARACTERS = 8e6;

/** For each query, all the candidates that could be its fuzzy match, translated or not. */
export class ScoreTable {
  private readonly charset: Charset;
  private readonly threshold: number;
  private readonly rows = new Map<string, Row>();
  private readonly candidates: Message[] = [];
  private readonly numbers = new Map<string, number>();
  private contenderCount = 0;
  private characterCount = 0;
  private isFull = false;

  constructor(charset: Charset, threshold: number) {
    this.charset = charset;
    this.threshold = threshold;
  }

  /** What `findFuzzyMatches` picks. Undefined if the table lacks some of the texts. */
  pick(queries: Message[], pool: Message[]): (Message | undefined)[] | undefined {
    if (this.isFull || this.rows.size === 0) return undefined;
    // For each candidate, its place in the pool counted from 1, if it is translated there.
    const places = new Int32Array(this.candidates.length);
    for (let place = pool.length; place > 0; place--) {
      if (!hasTranslation(pool[place - 1])) continue;
      const number = this.numberOf(pool[place - 1], place - 1);
      if (number === undefined) return undefined;
      places[number] = place;
    }
    const picks: (Message | undefined)[] = [];
    for (const query of queries) {
      const row = this.rows.get(messageKey(query));
      if (!row) return undefined;
      const place = winningPlace(row.contenders, places);
      picks.push(place === 0 ? undefined : pool[place - 1]);
    }
    return picks;
  }

  /** How many pairs of texts {@link add} would compare. */
  costOfAdding(queries: Message[], pool: Message[]): number {
    if (this.isFull) return Infinity;
    const { rows, numbers } = this;
    const rowCount = rows.size + unknown(queries, rows).length;
    return rowCount * (numbers.size + unknown(pool, numbers).length) - rows.size * numbers.size;
  }

  add(queries: Message[], pool: Message[]): void {
    const { rows, numbers, candidates } = this, oldRows = [...rows.values()];
    const newRows = unknown(queries, rows).map((query): Row => ({ query, contenders: [] }));
    const firstNew = candidates.length;
    for (const row of newRows) {
      rows.set(messageKey(row.query), row);
      this.characterCount += row.query.msgid.length;
    }
    for (const message of unknown(pool, numbers)) {
      numbers.set(messageKey(message), candidates.push(message) - 1);
      this.characterCount += message.msgid.length;
    }
    this.isFull ||= this.characterCount > MOST_CHARACTERS;
    this.compare(oldRows, firstNew);
    this.compare(newRows, 0);
  }

  /** Catalogs mostly have one order, and comparing two texts is quicker than hashing one. */
  private numberOf(message: Message, likely: number): number | undefined {
    const known = this.candidates.at(likely);
    return known?.msgid === message.msgid && known.msgctxt === message.msgctxt
      ? likely
      : this.numbers.get(messageKey(message));
  }

  /** Adds to each row its contenders among the candidates from `first` on. */
  private compare(rows: Row[], first: number): void {
    const candidates = this.candidates.slice(first);
    if (this.isFull || rows.length === 0 || candidates.length === 0) return;
    const room = CONTENDERS_PER_TEXT * (this.rows.size + this.candidates.length);
    withKernel((kernel) => {
      loadTexts(kernel, candidates.concat(rows.map(({ query }) => query)), this.charset);
      kernel.prepare(candidates.length);
      const found = new Float64Array(kernel.memory.buffer, kernel.contendersAddress());
      for (let index = 0; index < rows.length && !this.isFull; index++) {
        const count = kernel.listContenders(index, this.threshold), { contenders } = rows[index];
        for (let at = 0; at < 3 * count; at += 3) {
          contenders.push({
            candidate: first + found[at] | 0,
            score: found[at + 1],
            claim: found[at + 2] | 0,
          });
        }
        if (count > 0) contenders.sort(bestFirst);
        this.isFull = (this.contenderCount += count) > room;
      }
    });
  }
}

function unknown(messages: Message[], known: ReadonlyMap<string, unknown>): Message[] {
  return messages.filter((message) => !known.has(messageKey(message)));
}

function bestFirst(a: Contender, b: Contender): number {
  return b.score - a.score || b.claim - a.claim;
}

/** The place of the best contender that has one, or 0. */
function winningPlace(contenders: Contender[], places: Int32Array): number {
  let best: Contender | undefined, winner = 0;
  for (let index = 0; index < contenders.length; index++) {
    const contender = contenders[index], place = places[contender.candidate];
    if (best && bestFirst(best, contender) < 0) break;
    if (place !== 0 && (!best || place < winner)) best = contender, winner = place;
  }
  return winner;
}
