// What is worked out once about a tree, however many sets it has.

import { groupBy } from "../../../catalog/group_by.ts";
import { type LanguageName, languageOfFile } from "../../../extract/registry.ts";
import { lastName } from "../../../files/paths.ts";
import { couldHoldMessages, isSource } from "../../sources/file_kinds.ts";
import { readAnyText } from "../../sources/source_text.ts";
import type { Tree } from "../found_set.ts";

const NOT_TEXT =
  /\.(?:png|jpe?g|gif|webp|ico|svgz?|pdf|woff2?|ttf|otf|zip|gz|xz|jar|mp[34]|ogg|wav|lock|sum)$/i;

/** Larger files are taken for data, unless a reference leads to them. */
const SIZE_LIMIT = 2 * 1024 * 1024;
/** How many characters of the files' texts are kept in memory. */
const TEXT_BUDGET = 64 * 1024 * 1024;

const indexes = new WeakMap<Tree, TextIndex>();

export class TextIndex {
  /** The files that could hold messages. */
  readonly paths: string[];
  private readonly tree: Tree;
  private readonly byName: Map<string, string[]>;
  private readonly texts = new Map<string, string>();
  private readonly openings = new Map<string, Int32Array>();
  /** The files that have a reader by their names, with the language if the name tells that too. */
  private readonly sources = new Map<string, LanguageName | undefined>();
  private room = TEXT_BUDGET;

  private constructor(tree: Tree) {
    this.tree = tree;
    this.paths = tree.paths.filter((path) => couldHoldMessages(path) && !NOT_TEXT.test(path));
    for (const path of this.paths.filter(isSource)) {
      this.sources.set(path, languageOfFile(path, true));
    }
    this.byName = groupBy(tree.paths, lastName);
  }

  static of(tree: Tree): TextIndex {
    if (!indexes.has(tree)) indexes.set(tree, new TextIndex(tree));
    return indexes.get(tree)!;
  }

  /** Whether a file has a reader by its name. */
  isSource(path: string): boolean {
    return this.sources.has(path);
  }

  languageOf(path: string): LanguageName | undefined {
    return this.sources.get(path);
  }

  named(name: string): string[] {
    return this.byName.get(name) ?? [];
  }

  /** Empty for a file that is binary or cannot be read. */
  text(path: string): string {
    let text = this.texts.get(path);
    if (text !== undefined) return text;
    text = readAnyText(this.tree.files, path) ?? "";
    if (text.length > this.room) {
      this.texts.clear();
      this.room = TEXT_BUDGET;
    }
    this.room -= text.length;
    this.texts.set(path, text);
    return text;
  }

  /** The {@link openingsIn} a file. */
  openingsOf(path: string): Int32Array {
    let found = this.openings.get(path);
    if (found) return found;
    const text = this.text(path);
    found = Int32Array.from(text.length > SIZE_LIMIT ? [] : openingsIn(text));
    this.openings.set(path, found);
    return found;
  }
}

const OPENING_LENGTH = 12;
const LETTER = 1, OPENS = 2, CLOSES = 3;
const ROLES = Uint8Array.from({ length: 128 }, (_, code) => {
  const char = String.fromCharCode(code);
  if (/[A-Za-z\d]/.test(char)) return LETTER;
  return "\"'`>}=|".includes(char) ? OPENS : "<{]%&\\\n\r\t".includes(char) ? CLOSES : 0;
});

/**
 * A hash of the first letters of all that may be a string, in any syntax. The first of a message's
 * is among those of a file that holds it, so few files have to be searched for it.
 */
export function openingsIn(text: string): number[] {
  const found: number[] = [];
  // The length is negative outside a string.
  for (let at = 0, hash = 0, length = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 10;
    const role = code < 128 ? ROLES[code] : LETTER;
    if (role === 0) continue;
    if (role === LETTER) {
      if (length < 0) continue;
      hash = (Math.imul(hash, 31) + code) & 0x3fffffff;
      if (++length < OPENING_LENGTH) continue;
    }
    if (length > 0) {
      found.push(hash);
      hash = 0;
      length = -1;
    }
    if (role === OPENS) length = 0;
    else if (code === 0x5c && "nrt".includes(text[at + 1])) at++;
    else if (code === 0x26 && text.startsWith("amp;", at + 1)) at += 4;
  }
  return found;
}
