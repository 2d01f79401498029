// Finds the files that hold a set's messages, and what it takes to extract them from there.

import type { Message } from "../../../catalog/message.ts";
import { endingOf } from "../../../files/paths.ts";
import type { Evidence } from "../evidence.ts";
import type { ProjectTree } from "../project_tree.ts";
import { blamesDefault, learnKeywords } from "./keywords.ts";
import { scriptLanguage, tryLanguages, twigPages } from "./languages.ts";
import { findPlaces, likelyFiles, searchablePaths, type TextPlace } from "./places.ts";
import { followReferences, type References } from "./references.ts";
import { Territory } from "./territory.ts";
import { notAmong, type Trials, type Variation, type Yields } from "./trials.ts";

/** Of a larger tree, only so many files are searched for texts, the nearest first. */
const MOST_SEARCHED = 12_000;

/** Fewer unknown messages than this share of the known ones are no sign of a wrong keyword. */
const NOTABLE_SHARE = 1 / 200;

export class Tracer {
  readonly tree: ProjectTree;
  readonly trials: Trials;
  readonly territory: Territory;
  readonly references: References;
  readonly referred: Set<string>;
  /** Whether the references tell where most of the messages are. */
  readonly isGuided: boolean;
  private readonly messages: Message[];
  /** The files that may be sources. */
  private readonly pool = new Set<string>();
  private readonly places = new Map<Message, TextPlace[]>();
  private searched: string[] | undefined;

  constructor(tree: ProjectTree, set: Evidence, trials: Trials) {
    this.tree = tree;
    this.trials = trials;
    this.messages = set.messages;
    this.territory = new Territory(set);
    this.references = followReferences(tree, set);
    const lists = [...this.references.files.values()];
    this.referred = new Set(lists.flat());
    this.isGuided = 2 * lists.filter(({ length }) => length > 0).length > lists.length;
  }

  /** Takes in the files that are declared, those referred to, and else those with likely strings. */
  start(declared: string[]): void {
    this.admit([...declared, ...this.referred]);
    if (this.isGuided || declared.length > 0) return;
    const likely = likelyFiles(this.tree, this.messages, this.searchedFiles());
    this.admit([...new Set([...likely.values()].flat())].filter((one) => this.territory.owns(one)));
  }

  yields(variation: Variation): Promise<Yields> {
    return this.trials.readAll(this.pool, variation);
  }

  /** Adds to the keywords of `base`, and takes in the files that have the missing texts. */
  async learn(base: Variation): Promise<Variation> {
    const missing = async () => this.placesOf(notAmong(this.messages, await this.yields(base)));
    const first = await missing();
    this.admit(first.map(({ path }) => path));
    this.settlePages([...this.pool]);
    // A keyword can only be tried in some language, so a guess stands until then.
    const guessed = await tryLanguages(this.trials, first, base);
    for (const [paths, guess] of guessed) {
      paths.forEach((path) => this.trials.languages.set(path, guess));
    }
    const learned = await learnKeywords(this.trials, await missing(), [...this.pool], base);
    base = { ...base, keywords: base.keywords.concat(learned) };
    for (const [paths] of guessed) paths.forEach((path) => this.trials.languages.delete(path));
    if (learned.length > 0) await tryLanguages(this.trials, first, base);
    return base;
  }

  /** The settings with no default keywords, if those add other text and can be done without. */
  async withoutDefaults(
    given: Variation,
    learned: Variation,
    sources: string[],
  ): Promise<Variation> {
    const count = async (variation: Variation) => {
      const yields = await this.trials.readAll(sources, variation);
      const strangers = [...yields].flatMap(([path, all]) =>
        all.filter((one) => !this.trials.isKnown(one)).map((one) => [one, path] as const)
      );
      return { missed: notAmong(this.messages, yields).length, strangers: new Map(strangers) };
    };
    const { missed, strangers } = await count(learned);
    const least = Math.max(2, NOTABLE_SHARE * this.messages.length);
    if (strangers.size < least) return learned;
    const places = findPlaces(
      this.tree,
      [...strangers.keys()],
      (one) => [strangers.get(one)!],
    );
    if (!await blamesDefault(this.trials, places, sources, learned.keywords, least)) return learned;
    const strict = await this.learn({ ...given, defaultKeywords: false }),
      after = await count(strict);
    const isBetter = after.missed <= missed && after.strangers.size <= strangers.size - least;
    return isBetter && strict.keywords.length > 0 ? strict : learned;
  }

  /** Where the texts stand: in the files referred to, or else in the likeliest of the others. */
  placesOf(messages: Message[]): TextPlace[] {
    const fresh = messages.filter((message) => !this.places.has(message));
    fresh.forEach((message) => this.places.set(message, []));
    const note = (place: TextPlace) => this.places.get(place.message)!.push(place);
    findPlaces(this.tree, fresh, (message) => this.references.files.get(message)!).forEach(
      note,
    );
    const open = fresh.filter((message) => this.places.get(message)!.length === 0);
    if (open.length > 0) {
      const likely = likelyFiles(this.tree, open, this.searchedFiles());
      const rank = (path: string) => this.referred.has(path) || this.territory.owns(path) ? 0 : 1;
      findPlaces(this.tree, open, (one) => likely.get(one)!.sort((a, b) => rank(a) - rank(b)))
        .forEach(note);
    }
    return messages.flatMap((message) => this.places.get(message)!);
  }

  admit(paths: string[]): void {
    for (const path of paths) {
      if (this.pool.has(path)) continue;
      this.pool.add(path);
      const named = this.trials.languageOf(path);
      if (named !== undefined && named !== "Shell" || this.trials.languages.has(path)) continue;
      const language = scriptLanguage(this.tree.search.text(path));
      if (language && language !== named) this.trials.languages.set(path, language);
    }
  }

  /** Gives pages the language that they show only together. */
  settlePages(paths: string[]): void {
    const open = paths.filter((path) => this.trials.languageOf(path) === undefined);
    for (const path of twigPages(open, (path) => this.tree.search.text(path))) {
      this.trials.languages.set(path, "Twig");
    }
  }

  /** Where references exist, a text that has moved is in a file of the same kind as before. */
  private searchedFiles(): string[] {
    if (this.searched) return this.searched;
    const { territory, isGuided } = this;
    const names = this.messages.flatMap(({ references }) => references);
    const endings = new Set(
      [...this.referred, ...names.map((name) => name.replace(/:\d*$/, ""))].map(endingOf),
    );
    const paths = this.tree.once(searchablePaths).filter((path) =>
      this.referred.has(path) ||
      (isGuided ? territory.owns(path) && endings.has(endingOf(path)) : !territory.isForeign(path))
    );
    return this.searched = territory.nearest(paths, MOST_SEARCHED);
  }
}
