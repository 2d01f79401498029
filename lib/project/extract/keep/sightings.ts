import { groupBy } from "../../../catalog/group_by.ts";
import type { Message } from "../../../catalog/message.ts";
import { splitReference } from "../../../catalog/reference.ts";
import type { Charset } from "../../../charset/charset.ts";
import { mayBeTemplate } from "../../../extract/embedded/recognize.ts";
import type { FileSystem } from "../../../files/file_system.ts";
import { ancestry, endingOf, joinPath, lastName } from "../../../files/paths.ts";
import { looksMarked, readAnyText } from "../../sources/source_text.ts";
import { findInDocuments } from "./in_documents.ts";
import { fixedParts, type Phrase, toPhrase, wordsIn } from "../../search/phrase.ts";
import { SearchedFile, type Sighting } from "./searched_file.ts";

export interface SearchScope {
  files: FileSystem;
  charset: Charset | undefined;
  /** The folder of catalogs. References are relative to it, to a folder above it, or to this one. */
  folder: string;
  /** For each file that was read, the texts that it is known to hold: messages and comments. */
  accounted: ReadonlyMap<string, readonly string[]>;
  /** All files in the source folders. */
  sources(): string[];
  documents(): string[];
  /** How references name a file. */
  referenceTo(path: string): string;
}

/** A message, and the text that shows it to be in use. */
export interface Sought {
  message: Message;
  text: string;
}

interface Target extends Sought {
  /** The ways in which the text may be written. All phrases of one must be there. */
  spellings: Phrase[][];
  /** The references, by the file that they lead to. */
  referred: Map<string, string[]>;
  sightings: Sighting[];
}

/**
 * When so many messages are in an unread file word by word but not as a whole, they were not all
 * reworded: its extractor rewrites markup, as for manual pages.
 */
const DISGUISE_EVIDENCE = 8;

const KEYWORD_LIKE = /gettext|i18n|trans|^\$?tr?$|^[A-Za-z]{0,3}_+[a-z]{0,3}$/i;

/** Looks for each text in the files that its message refers to, and then in the other sources. */
export function findSightings(sought: Sought[], scope: SearchScope): Map<Message, Sighting[]> {
  const search = new Search(scope), targets = sought.map((one) => search.target(one));
  const pairs = targets.flatMap((target) =>
    [...target.referred.keys()].map((path) => ({ path, target }))
  );
  for (const [path, group] of groupBy(pairs, ({ path }) => path)) {
    search.inReferredFile(path, group.map(({ target }) => target));
  }
  const open = targets.filter(({ sightings }) => sightings.length === 0);
  if (open.length > 0) search.inSources(open, targets);
  const untraced = open.filter(({ sightings, referred }) => sightings.length + referred.size === 0);
  if (untraced.length > 0) {
    const places = findInDocuments(
      scope.files,
      scope.documents(),
      new Set(untraced.map(({ text }) => text)),
    );
    for (const { text, sightings, message: { references } } of untraced) {
      const place = places.get(text);
      if (place) sightings.push({ ...place, wasRead: false, callee: undefined, references });
    }
  }
  const seen = targets.filter(({ sightings }) => sightings.length > 0);
  return new Map(seen.map(({ message, sightings }) => [message, sightings]));
}

class Search {
  private readonly scope: SearchScope;
  /** The name under which each file was read, by its real path. */
  private readonly readAs: Map<string, string>;
  private readonly resolved = new Map<string, string | undefined>();
  private readonly bases: string[];
  private sourcesByName: Map<string, string[]> | undefined;

  constructor(scope: SearchScope) {
    const { files, folder, accounted } = scope;
    this.scope = scope;
    const read = [...accounted.keys()].filter((path) => files.status(path));
    this.readAs = new Map(read.map((path) => [files.realPath(path), path]));
    this.bases = [".", ...ancestry(files.realPath(folder))];
  }

  target(sought: Sought): Target {
    const parts = fixedParts(sought.text), referred = new Map<string, string[]>();
    for (const reference of sought.message.references) {
      const path = this.resolve(splitReference(reference).file);
      if (path !== undefined) referred.set(path, [...referred.get(path) ?? [], reference]);
    }
    const spellings = [[toPhrase(sought.text)], ...parts ? [parts] : []];
    return { ...sought, spellings, referred, sightings: [] };
  }

  inReferredFile(path: string, targets: Target[]): void {
    const text = readAnyText(this.scope.files, path, this.scope.charset);
    if (text === undefined) return;
    const file = new SearchedFile(path, text, this.scope.accounted.get(path));
    const found = targets.map((target) => file.sight(target.spellings));
    const blurred = file.wasRead
      ? []
      : targets.filter((target, i) => !found[i] && file.hasWords(target.spellings[0][0]));
    const inDisguise = new Set(blurred.length >= DISGUISE_EVIDENCE ? blurred : []);
    // A message of placeholders alone has no text to look for, so it shares its neighbours' fate.
    const hidesMessages = !file.wasRead || found.some(Boolean);
    targets.forEach((target, index) => {
      const isTextless = target.spellings.some((phrases) => phrases.length === 0);
      const isLikely = isTextless && hidesMessages || inDisguise.has(target);
      const sighting = found[index] ?? (isLikely && file.at(0, undefined));
      if (sighting) target.sightings.push({ ...sighting, references: target.referred.get(path)! });
    });
  }

  /**
   * A message that has references may have moved. It counts in an unread file of a kind that holds
   * messages, or else only in a call. A lone word is bound to occur somewhere, so its call must
   * look like a keyword's.
   */
  inSources(open: Target[], all: Target[]): void {
    const { files, charset, accounted } = this.scope;
    const keywords = new Set(all.flatMap(({ sightings }) => sightings.map(({ callee }) => callee)));
    const isKeyword = (name: string | undefined) =>
      name !== undefined && (keywords.has(name) || KEYWORD_LIKE.test(name));
    const references = all.flatMap(({ message }) => message.references);
    const endings = new Set(references.flatMap((one) => endingsOf(splitReference(one).file)));
    const readEndings = new Set([...accounted.keys()].map(endingOf));
    // Some pages are templates and others are not, so one that is read says nothing of the rest.
    for (const { path, wasRead } of all.flatMap(({ sightings }) => sightings)) {
      if (!wasRead && mayBeTemplate(path)) readEndings.delete(endingOf(path));
    }
    const byWord = indexByWord(open);
    for (const source of this.scope.sources()) {
      const text = readAnyText(files, source, charset);
      if (text === undefined) continue;
      const candidates = candidatesIn(text, byWord);
      if (candidates.length === 0) continue;
      const path = this.readAs.get(files.realPath(source)) ?? source, ending = endingOf(path);
      const file = new SearchedFile(path, text, accounted.get(path));
      const isOfUnreadKind = !file.wasRead && !readEndings.has(ending);
      const isForeign = isOfUnreadKind && endings.has(ending) ||
        (isOfUnreadKind || !file.wasRead && mayBeTemplate(path)) && looksMarked(text);
      for (const target of candidates) {
        const needsCall = !isForeign && target.message.references.length > 0 &&
          (file.wasRead || !refersToProductOf(target, path));
        const isLoneWord = target.spellings[0][0].words.length < 2 && target.referred.size > 0;
        const sighting = file.sight(
          target.spellings,
          !needsCall ? undefined : isLoneWord ? isKeyword : Boolean,
        );
        if (sighting) target.sightings.push(sighting);
      }
    }
  }

  private resolve(name: string): string | undefined {
    if (!this.resolved.has(name)) {
      const { files } = this.scope, slashed = name.replaceAll("\\", "/");
      // intltool refers to the C header that it makes of each XML file.
      const paths = [slashed, slashed.replace(/(\.\w+)\.h$/, "$1")]
        .flatMap((path) => this.bases.map((base) => joinPath(base, path)));
      const path = paths.find((path) => isFile(files, path)) ?? this.sourceEndingIn(slashed);
      this.resolved.set(
        name,
        path && (this.readAs.get(files.realPath(path)) ?? this.shorten(path)),
      );
    }
    return this.resolved.get(name);
  }

  /** Another tool may have been run from a folder of its own. */
  private sourceEndingIn(name: string): string | undefined {
    this.sourcesByName ??= groupBy(this.scope.sources(), lastName);
    const ending = "/" + name.replace(/^(?:\.\.?\/)+/, "");
    return this.sourcesByName.get(lastName(name))?.find((path) => ("/" + path).endsWith(ending));
  }

  private shorten(path: string): string {
    const { files } = this.scope, real = files.realPath(path);
    const here = joinPath(files.realPath("."), "");
    return real.startsWith(here) ? real.slice(here.length) : real;
  }
}

/** A reference may be any text, such as a name that is too long for the system. */
function isFile(files: FileSystem, path: string): boolean {
  try {
    return files.status(path)?.kind === "file";
  } catch {
    return false;
  }
}

/** Whether a message came from a file that is not here and is named after this one, as a compiled page is. */
function refersToProductOf({ message, referred }: Target, source: string): boolean {
  const stem = lastName(source).replace(/\.\w+$/, "");
  return referred.size === 0 && message.references.some((reference) => {
    const name = lastName(splitReference(reference).file);
    return name.startsWith(stem + ".") && name.includes(".", stem.length + 1);
  });
}

/** `dialog.ui.h` and `page.html.py` are made from files with the inner ending. */
function endingsOf(path: string): string[] {
  return [endingOf(path), endingOf(path.replace(/\.\w+$/, ""))].filter(Boolean);
}

/** Each target under the longest word of each spelling, or under `""` if that has no words. */
function indexByWord(targets: Target[]): Map<string, Target[]> {
  const index = new Map<string, Target[]>();
  for (const target of targets) {
    for (const phrases of target.spellings.filter(({ length }) => length > 0)) {
      const word = phrases.flatMap(({ words }) => words)
        .reduce((longest, word) => word.length > longest.length ? word : longest, "");
      if (!index.get(word)?.push(target)) index.set(word, [target]);
    }
  }
  return index;
}

/** The targets, not yet seen, that have all their words in a text. */
function candidatesIn(text: string, byWord: Map<string, Target[]>): Target[] {
  const words = new Set(wordsIn(text)).add("");
  const hasWords = (phrase: Phrase) => phrase.words.every((word) => words.has(word));
  const anchored = new Set<Target>();
  for (const word of words) byWord.get(word)?.forEach((target) => anchored.add(target));
  return [...anchored].filter(({ spellings, sightings }) =>
    sightings.length === 0 &&
    spellings.some((phrases) => phrases.length > 0 && phrases.every(hasWords))
  );
}
