// Searches many files for many phrases. A file is looked into only for those phrases whose first
// letters it has where a string may start.

import { groupBy } from "../../catalog/group_by.ts";
import type { Charset } from "../../charset/charset.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { readAnyText } from "../sources/source_text.ts";
import { type Phrase, unescaped, wordsOf } from "./phrase.ts";

/** How many characters of the files' texts are kept in memory. */
const TEXT_BUDGET = 64 * 1024 * 1024;

export class TextSearch {
  private readonly files: FileSystem;
  private readonly charset: Charset | undefined;
  private readonly texts = new Map<string, string>();
  private readonly openings = new Map<string, Int32Array>();
  private room = TEXT_BUDGET;

  constructor(files: FileSystem, charset?: Charset) {
    this.files = files;
    this.charset = charset;
  }

  /** Empty for a file that is binary or cannot be read. */
  text(path: string): string {
    let text = this.texts.get(path);
    if (text !== undefined) return text;
    text = readAnyText(this.files, path, this.charset) ?? "";
    if (text.length > this.room) {
      this.texts.clear();
      this.room = TEXT_BUDGET;
    }
    this.room -= text.length;
    this.texts.set(path, text);
    return text;
  }

  /** Each of the files that may hold some of the items, with those. */
  candidates<Item>(
    paths: string[],
    items: Item[],
    phraseOf: (item: Item) => Phrase,
  ): [path: string, items: Item[]][] {
    const byOpening = groupBy(items, (item) => openingOf(phraseOf(item)));
    return paths.flatMap((path) => {
      if (!this.openings.has(path)) this.openings.set(path, openingsIn(this.text(path)));
      const shared = new Set(this.openings.get(path)!.filter((one) => byOpening.has(one)));
      return shared.size > 0 ? [[path, [...shared].flatMap((one) => byOpening.get(one)!)]] : [];
    });
  }
}

/** How many letters make a phrase's opening. A shorter phrase must end where a word does. */
const OPENING_LENGTH = 12;

const mix = (hash: number, code: number): number => (Math.imul(hash, 31) + code) & 0x3fffffff;

/** Without letters it is 0, which every text has. */
function openingOf({ letters }: Phrase): number {
  // The scan of a file takes a letter beyond U+FFFF for a mark.
  const opening = letters.replace(/[\ud800-\udfff]/g, "").slice(0, OPENING_LENGTH);
  return [...opening].reduce((hash, char) => mix(hash, char.charCodeAt(0)), 0);
}

const LETTER = 1, OPENER = 2, OTHER = 3;

/** What each character is, filled in as it is met. The openers are those of a string's frames. */
const ROLES = new Uint8Array(0x10000);

function roleAt(text: string, at: number): number {
  return ROLES[text.charCodeAt(at)] ||= wordsOf(text[at]).length > 0
    ? LETTER
    : "\"'`>{}|=[\r\n".includes(text[at])
    ? OPENER
    : OTHER;
}

/** The openings of all phrases that could start where a string does. */
function openingsIn(raw: string): Int32Array {
  // In a shell and in Tcl, a lone word needs no quotes.
  const text = unescaped(raw).replace(/gettext |\bmc /g, '$&"') + "\n",
    found = raw === "" ? [] : [0];
  for (let start = 0, isOpen = true; start < text.length; start++) {
    const role = roleAt(text, start);
    if (role === LETTER && isOpen) addOpenings(text, start, found);
    if (role !== OTHER) isOpen = role === OPENER;
  }
  return Int32Array.from(found);
}

function addOpenings(text: string, start: number, found: number[]): void {
  const end = text.length - 1;
  for (let at = start, hash = 0, count = 0; at < end && count < OPENING_LENGTH; at++) {
    if (roleAt(text, at) !== LETTER) continue;
    hash = mix(hash, text.charCodeAt(at));
    if (++count === OPENING_LENGTH || roleAt(text, at + 1) !== LETTER) found.push(hash);
  }
}
