// How much it takes to show that a message is in use, by the file in which its text stands.

import type { Message } from "../../../catalog/message.ts";
import { splitReference } from "../../../catalog/reference.ts";
import { looksLikeKeyword } from "../../../extract/core/keyword_names.ts";
import { mayBePage } from "../../../extract/kinds_of_file.ts";
import { escapeForRegExp } from "../../../files/glob.ts";
import { endingOf, lastName, nameAfterSlash } from "../../../files/paths.ts";
import type { Phrase } from "../../search/phrase.ts";
import { namesBehind } from "../../search/references.ts";
import { looksMarked } from "../../sources/source_text.ts";
import type { SearchScope } from "./search_scope.ts";
import type { Keywords, Proof, SearchedFile, Sighting } from "./searched_file.ts";

/** A message, and the text that shows it to be in use. */
export interface Sought {
  message: Message;
  text: string;
  /** Whether only old catalogs have it. */
  wasDropped: boolean;
}

export interface Target extends Sought {
  /** The ways in which the text may be written. All phrases of one must be there. */
  spellings: Phrase[][];
  /** The references, by the file that they lead to. */
  referred: Map<string, string[]>;
  sightings: Sighting[];
}

export class Evidence implements Keywords {
  readonly extracted: ReadonlySet<string>;
  private readonly scope: SearchScope;
  private readonly callees: Set<string>;
  private readonly keywordCall: RegExp;
  private readonly sightedFiles: Set<string>;
  private readonly referredEndings: Set<string>;
  private readonly readEndings: Set<string>;

  /** It learns from the `current` messages, and from where they have been seen so far. */
  constructor(scope: SearchScope, current: Target[]) {
    const sightings = current.flatMap(({ sightings }) => sightings);
    const names = new Set(current.flatMap(({ message }) => referredNames(message)));
    this.scope = scope;
    this.extracted = scope.keywords;
    this.callees = new Set(sightings.flatMap(({ callee }) => callee ?? []));
    const keyword = `(?:${[...this.extracted, ...this.callees].map(escapeForRegExp).join("|")})`;
    // Lua's `_"text"` is a call, but `'_'` and `"prefix_"` are in every large project.
    const quote = String.raw`["'](?<=(?<![\w"'])${keyword}[!\s]*.)`;
    this.keywordCall = new RegExp(`${keyword}[!\\s]*(?:[(\`{]|${quote})`);
    this.sightedFiles = new Set(sightings.map(({ path }) => path));
    this.referredEndings = new Set([...names].flatMap(namesBehind).map(endingOf).filter(Boolean));
    this.readEndings = new Set([...scope.accounted.keys()].map(endingOf));
    // Some pages are templates and others are not, so one that is read says nothing of the rest.
    for (const { path, wasRead } of sightings) {
      if (!wasRead && mayBePage(path)) this.readEndings.delete(endingOf(path));
    }
  }

  translates(name: string): boolean {
    return this.extracted.has(name) || this.callees.has(name) || looksLikeKeyword(name);
  }

  /** Whether a file could bring a dropped message back. */
  mayHaveMarks(path: string, text: string): boolean {
    return this.sightedFiles.has(path) || this.keywordCall.test(text) || looksMarked(text);
  }

  /** A dropped message must be marked, wherever marks can be told from other strings. */
  inOwnFile({ isCode, wasRead }: SearchedFile, { wasDropped }: Target): Proof {
    return wasDropped && (isCode || wasRead) ? "mark" : "string";
  }

  inSourceFolders(file: SearchedFile): (target: Target) => Proof {
    if (this.scope.mayQuote(file.path)) return () => "mark";
    const holdsMessages = this.isOfReferredKind(file) || this.hasUnreadMarks(file);
    return (target) => {
      const { wasDropped, message, spellings, referred } = target;
      if (wasDropped) {
        return this.sightedFiles.has(file.path) ? this.inOwnFile(file, target) : "mark";
      }
      if (holdsMessages || message.references.length === 0) return "string";
      if (isMadeInto(file, target)) return "string";
      // A lone word is bound to occur in some call.
      return spellings[0][0].words.length < 2 && referred.size > 0 ? "mark" : "call";
    };
  }

  /** Beyond the source folders, a string that is not marked needs a reference to speak for it. */
  outside(file: SearchedFile): (target: Target) => Proof {
    if (this.scope.mayQuote(file.path)) return () => "mark";
    const holdsMessages = this.isOfReferredKind(file);
    return (target) =>
      !target.wasDropped && (holdsMessages || isMadeInto(file, target)) ? "string" : "mark";
  }

  /** Whether messages come from files with its ending, and none of those is read. */
  private isOfReferredKind({ path }: SearchedFile): boolean {
    return !this.readEndings.has(endingOf(path)) && this.referredEndings.has(endingOf(path));
  }

  private hasUnreadMarks({ path, text, wasRead }: SearchedFile): boolean {
    return !wasRead && (mayBePage(path) || !this.readEndings.has(endingOf(path))) &&
      looksMarked(text);
  }
}

export function referredNames({ references }: Message): string[] {
  return references.map((reference) => splitReference(reference).file);
}

/** Whether a message came from a file that is not here and is named after this one, as a compiled page is. */
function isMadeInto({ path, wasRead }: SearchedFile, { message, referred }: Target): boolean {
  const stem = lastName(path).replace(/\.\w+$/, "");
  return !wasRead && referred.size === 0 && referredNames(message).map(nameAfterSlash)
    .some((name) => name.startsWith(stem + ".") && name.includes(".", stem.length + 1));
}
