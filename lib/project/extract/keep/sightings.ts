import { attempt } from "../../../catalog/diagnostic.ts";
import { groupBy } from "../../../catalog/group_by.ts";
import type { Message } from "../../../catalog/message.ts";
import { splitReference } from "../../../catalog/reference.ts";
import type { Charset } from "../../../charset/charset.ts";
import { looksLikeKeyword } from "../../../extract/core/keyword_names.ts";
import { mayBePage } from "../../../extract/kinds_of_file.ts";
import type { FileSystem } from "../../../files/file_system.ts";
import { ancestry, endingOf, joinPath, lastName } from "../../../files/paths.ts";
import { type Call, shortName } from "../../search/call_at.ts";
import { fixedParts, type Phrase, toPhrase } from "../../search/phrase.ts";
import { namesBehind } from "../../search/references.ts";
import { TextSearch } from "../../search/text_search.ts";
import type { Sources } from "../../sources/find_sources.ts";
import { looksMarked } from "../../sources/source_text.ts";
import { findInDocuments } from "./in_documents.ts";
import { SearchedFile, type Sighting } from "./searched_file.ts";

export interface SearchScope {
  files: FileSystem;
  charset: Charset | undefined;
  /** The folder of catalogs. References are relative to it, to a folder above it, or to this one. */
  folder: string;
  /** For each file that was read, the texts that it is known to hold: messages and comments. */
  accounted: ReadonlyMap<string, readonly string[]>;
  sources: Sources;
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

const isUnseen = ({ sightings }: Target): boolean => sightings.length === 0;

/** Looks for each text in the files that its message refers to, and then in the other sources. */
export function findSightings(sought: Sought[], scope: SearchScope): Map<Message, Sighting[]> {
  const lookout = new Lookout(scope), targets = sought.map((one) => lookout.target(one));
  const pairs = targets.flatMap((target) =>
    [...target.referred.keys()].map((path) => ({ path, target }))
  );
  for (const [path, group] of groupBy(pairs, ({ path }) => path)) {
    lookout.inReferredFile(path, group.map(({ target }) => target));
  }
  const open = targets.filter(isUnseen);
  if (open.length > 0) lookout.inSources(open, targets);
  const untraced = open.filter(({ sightings, referred }) => sightings.length + referred.size === 0);
  if (untraced.length > 0) {
    const places = findInDocuments(
      scope.files,
      scope.sources.documents(),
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

class Lookout {
  private readonly scope: SearchScope;
  /** The name under which each file was read, by its real path. */
  private readonly readAs: Map<string, string>;
  private readonly resolved = new Map<string, string | undefined>();
  private readonly bases: string[];
  private readonly search: TextSearch;
  private sourcesByName: Map<string, string[]> | undefined;

  constructor(scope: SearchScope) {
    const { files, folder, accounted } = scope;
    this.scope = scope;
    this.search = new TextSearch(files, scope.charset);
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
    const text = this.search.text(path);
    if (text === "") return;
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
    const { files, sources, accounted } = this.scope;
    const keywords = new Set(all.flatMap(({ sightings }) => sightings.map(({ callee }) => callee)));
    const isKeyword = ({ name }: Call) =>
      keywords.has(shortName(name)) || looksLikeKeyword(shortName(name));
    const isCall = (call: Call) => !call.isLoose || isKeyword(call);
    const references = all.flatMap(({ message }) => message.references);
    const endings = new Set(references.flatMap((one) => endingsOf(splitReference(one).file)));
    const readEndings = new Set([...accounted.keys()].map(endingOf));
    // Some pages are templates and others are not, so one that is read says nothing of the rest.
    for (const { path, wasRead } of all.flatMap(({ sightings }) => sightings)) {
      if (!wasRead && mayBePage(path)) readEndings.delete(endingOf(path));
    }
    const spellings = open.flatMap((target) =>
      target.spellings.flatMap(([first]) => first ? { target, first } : [])
    );
    for (
      const [source, likely] of this.search.candidates(
        sources.all(),
        spellings,
        ({ first }) => first,
      )
    ) {
      const candidates = new Set(likely.map(({ target }) => target).filter(isUnseen));
      if (candidates.size === 0) continue;
      const text = this.search.text(source);
      const path = this.readAs.get(files.realPath(source)) ?? source, ending = endingOf(path);
      const file = new SearchedFile(path, text, accounted.get(path));
      const isOfUnreadKind = !file.wasRead && !readEndings.has(ending);
      const isForeign = isOfUnreadKind && endings.has(ending) ||
        (isOfUnreadKind || !file.wasRead && mayBePage(path)) && looksMarked(text);
      for (const target of candidates) {
        const needsCall = !isForeign && target.message.references.length > 0 &&
          (file.wasRead || !refersToProductOf(target, path));
        const isLoneWord = target.spellings[0][0].words.length < 2 && target.referred.size > 0;
        const sighting = file.sight(
          target.spellings,
          !needsCall ? undefined : isLoneWord ? isKeyword : isCall,
        );
        if (sighting) target.sightings.push(sighting);
      }
    }
  }

  private resolve(name: string): string | undefined {
    if (!this.resolved.has(name)) {
      const { files } = this.scope, names = namesBehind(name);
      const paths = names.flatMap((path) => this.bases.map((base) => joinPath(base, path)));
      // A reference may be any text, such as a name that is too long for the system.
      const path = paths.find((path) => attempt(() => files.status(path))?.kind === "file") ??
        this.sourceEndingIn(names[0]);
      this.resolved.set(
        name,
        path && (this.readAs.get(files.realPath(path)) ?? this.shorten(path)),
      );
    }
    return this.resolved.get(name);
  }

  /** Another tool may have been run from a folder of its own. */
  private sourceEndingIn(name: string): string | undefined {
    this.sourcesByName ??= groupBy(this.scope.sources.all(), lastName);
    const ending = "/" + name.replace(/^(?:\.\.?\/)+/, "");
    return this.sourcesByName.get(lastName(name))?.find((path) => ("/" + path).endsWith(ending));
  }

  private shorten(path: string): string {
    const { files } = this.scope, real = files.realPath(path);
    const here = joinPath(files.realPath("."), "");
    return real.startsWith(here) ? real.slice(here.length) : real;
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
