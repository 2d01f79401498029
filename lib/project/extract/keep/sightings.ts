import { groupBy } from "../../../catalog/group_by.ts";
import type { Message } from "../../../catalog/message.ts";
import { fixedParts, toPhrase } from "../../search/phrase.ts";
import { TextSearch } from "../../search/text_search.ts";
import { readAnyText } from "../../sources/source_text.ts";
import { Evidence, type Sought, type Target } from "./evidence.ts";
import { findInDocuments } from "./in_documents.ts";
import type { ReferredFiles } from "./referred_files.ts";
import type { SearchScope } from "./search_scope.ts";
import { type Proof, SearchedFile, type Sighting } from "./searched_file.ts";

/**
 * When so many messages are in an unread file word by word but not as a whole, they were not all
 * reworded: its extractor rewrites markup, as for manual pages.
 */
const DISGUISE_EVIDENCE = 8;

const isUnseen = ({ sightings }: Target): boolean => sightings.length === 0;

/** Looks for each text in the files that its message refers to, and then in the other files. */
export function findSightings(
  sought: Sought[],
  scope: SearchScope,
  referredFiles: ReferredFiles,
): Map<Message, Sighting[]> {
  const targets = sought.map((one) => toTarget(one, referredFiles));
  const lookout = new Lookout(scope, referredFiles);
  const current = targets.filter(({ wasDropped }) => !wasDropped);
  // The current messages go first, as they show how this project marks its texts.
  for (const group of [current, targets.filter(({ wasDropped }) => wasDropped)]) {
    lookout.inReferredFiles(group, new Evidence(scope, current));
    lookout.inOtherFiles(group.filter(isUnseen), new Evidence(scope, current));
  }
  lookout.inDocuments(targets.filter((one) => isUnseen(one) && one.referred.size === 0));
  // Without references, a message may come from whatever is closed.
  for (const path of scope.sources.unreachable) {
    for (const { sightings, message } of current.filter(isUnseen)) {
      if (message.references.length === 0) sightings.push(presumedIn(path, []));
    }
  }
  return sightingsByMessage(targets);
}

/** Looks for each text in the files that its message refers to, and nowhere else. */
export function sightingsAtReferences(
  sought: Sought[],
  scope: SearchScope,
  referredFiles: ReferredFiles,
): Map<Message, Sighting[]> {
  const targets = sought.map((one) => toTarget(one, referredFiles));
  new Lookout(scope, referredFiles).inReferredFiles(targets, new Evidence(scope, targets));
  return sightingsByMessage(targets);
}

function toTarget(sought: Sought, referredFiles: ReferredFiles): Target {
  const { text, message } = sought, parts = fixedParts(text);
  const spellings = [[toPhrase(text)], ...parts ? [parts] : []];
  return { ...sought, spellings, referred: referredFiles.of(message), sightings: [] };
}

function sightingsByMessage(targets: Target[]): Map<Message, Sighting[]> {
  const seen = targets.filter((target) => !isUnseen(target));
  return new Map(seen.map(({ message, sightings }) => [message, sightings]));
}

function presumedIn(path: string, references: string[]): Sighting {
  return { path, line: undefined, wasRead: false, callee: undefined, references };
}

class Lookout {
  private readonly scope: SearchScope;
  private readonly referredFiles: ReferredFiles;
  private readonly search: TextSearch;

  constructor(scope: SearchScope, referredFiles: ReferredFiles) {
    this.scope = scope;
    this.referredFiles = referredFiles;
    this.search = new TextSearch(scope.files, scope.charset);
  }

  inReferredFiles(targets: Target[], evidence: Evidence): void {
    const pairs = targets.flatMap((target) =>
      [...target.referred.keys()].map((path) => ({ path, target }))
    );
    for (const [path, group] of groupBy(pairs, ({ path }) => path)) {
      const own = group.map(({ target }) => target), file = this.open(path);
      const isClosed = !file.wasRead && file.text === "" &&
        readAnyText(this.scope.files, path) === undefined;
      const found = isClosed
        ? own.map(({ wasDropped }) => wasDropped ? undefined : presumedIn(path, []))
        : sightInOwnFile(file, own, evidence);
      own.forEach(({ sightings, referred }, index) => {
        if (found[index]) sightings.push({ ...found[index], references: referred.get(path)! });
      });
    }
  }

  /** A message may have moved. Unless its own files were read, it may be anywhere in the project. */
  inOtherFiles(targets: Target[], evidence: Evidence): void {
    if (targets.length === 0) return;
    const { sources, accounted } = this.scope;
    this.lookThrough(sources.all(), targets, (file) => evidence.inSourceFolders(file), evidence);
    const unread = targets.filter((target) =>
      isUnseen(target) &&
      (target.referred.size === 0 || [...target.referred.keys()].some((one) => !accounted.has(one)))
    );
    if (unread.length === 0) return;
    this.lookThrough(sources.outside(), unread, (file) => evidence.outside(file), evidence);
  }

  inDocuments(targets: Target[]): void {
    if (targets.length === 0) return;
    const { files, sources } = this.scope, texts = new Set(targets.map(({ text }) => text));
    const places = findInDocuments(files, sources.documents(), texts);
    for (const { text, sightings, message: { references } } of targets) {
      const place = places.get(text);
      if (place) sightings.push({ ...presumedIn(place.path, references), line: place.line });
    }
  }

  private lookThrough(
    paths: string[],
    targets: Target[],
    proofIn: (file: SearchedFile) => (target: Target) => Proof,
    evidence: Evidence,
  ): void {
    const spellings = targets.flatMap((target) =>
      target.spellings.flatMap(([first]) => first ? { target, first } : [])
    );
    // Most files have no marks, and a glance at one costs far less than a search.
    const needsMarks = targets.every(({ wasDropped }) => wasDropped);
    const trusted = paths.filter((path) =>
      !this.scope.isElsewhere(path) &&
      (!needsMarks || evidence.mayHaveMarks(path, this.search.text(path)))
    );
    for (const [path, likely] of this.search.candidates(trusted, spellings, ({ first }) => first)) {
      const candidates = new Set(likely.map(({ target }) => target).filter(isUnseen));
      if (candidates.size === 0) continue;
      const file = this.open(this.referredFiles.readName(path) ?? path), proofFor = proofIn(file);
      for (const target of candidates) {
        const sighting = file.sight(target.spellings, proofFor(target), evidence);
        if (sighting) target.sightings.push(sighting);
      }
    }
  }

  private open(path: string): SearchedFile {
    return new SearchedFile(path, this.search.text(path), this.scope.accounted.get(path));
  }
}

/** For each target, where it stands in a file that it refers to. */
function sightInOwnFile(
  file: SearchedFile,
  targets: Target[],
  evidence: Evidence,
): (Sighting | undefined)[] {
  const found = targets.map((target) =>
    file.sight(target.spellings, evidence.inOwnFile(file, target), evidence)
  );
  // What was dropped does not return on a likelihood.
  if (file.text === "" || targets.some(({ wasDropped }) => wasDropped)) return found;
  const blurred = file.wasRead
    ? []
    : targets.filter((target, i) => !found[i] && file.hasWords(target.spellings[0][0]));
  const inDisguise = new Set(blurred.length >= DISGUISE_EVIDENCE ? blurred : []);
  // A message of placeholders alone has no text to look for, so it shares its neighbours' fate.
  const hidesMessages = !file.wasRead || found.some(Boolean);
  return targets.map((target, index) => {
    const isTextless = target.spellings.some((phrases) => phrases.length === 0);
    const isLikely = isTextless && hidesMessages || inDisguise.has(target);
    return found[index] ?? (isLikely ? file.at(0) : undefined);
  });
}
