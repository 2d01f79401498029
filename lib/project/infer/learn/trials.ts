import { attemptAsync } from "../../../catalog/diagnostic.ts";
import { isLive, type Message, messageKey } from "../../../catalog/message.ts";
import { extractFiles, type FileExtractSettings } from "../../../extract/extract_files.ts";
import { hasReader, type LanguageName, sourceLanguageOf } from "../../../extract/registry.ts";
import { withUsualSettings } from "../../../extract/usual_settings.ts";
import { shortName } from "../../search/call_at.ts";
import type { ProjectTree } from "../project_tree.ts";

/** What a trial changes in the settings that the project has already. */
export interface Variation {
  keywords: readonly string[];
  defaultKeywords?: boolean | undefined;
  language?: LanguageName | undefined;
}

/** What each file gave, by the variation. Undefined where extraction stopped. */
export type TrialResults = Map<string, Message[] | undefined>;

/** Extracts single files, and holds what they give against the catalogs. */
export class Trials {
  /** The files that are not read as their names say. */
  readonly languages = new Map<string, LanguageName>();
  /** The files at which extraction would stop. */
  readonly faulty = new Set<string>();
  private readonly tree: ProjectTree;
  private readonly settings: FileExtractSettings;
  private readonly known: Set<string>;
  private readonly results: TrialResults;

  /** Sets whose `settings` differ only in their domain can share their `results`. */
  constructor(
    tree: ProjectTree,
    settings: FileExtractSettings,
    known: Message[],
    results: TrialResults,
  ) {
    this.results = results;
    this.tree = tree;
    this.settings = settings;
    this.known = new Set(known.map(messageKey));
  }

  isKnown = (message: Message): boolean => this.known.has(messageKey(message));

  /** Undefined where only the content tells, or nothing does. */
  languageOf(path: string): LanguageName | undefined {
    return this.languages.get(path) ?? sourceLanguageOf(path);
  }

  hasReader(path: string, keywords: readonly string[] = []): boolean {
    const all = keywords.concat(this.settings.keywords ?? []);
    return this.languages.has(path) || hasReader(path, () => this.tree.search.text(path), all);
  }

  /** A file is extracted again only for keywords that it mentions. */
  async read(path: string, variation: Variation): Promise<Message[]> {
    const { language = this.languages.get(path), defaultKeywords } = variation;
    if (language === undefined && !this.hasReader(path, variation.keywords)) return [];
    const keywords = variation.keywords.filter((one) => this.mentions(path, one));
    // All the domains that a file does not mention get the same from it.
    const own = this.settings.domains?.own;
    const domain = own && (this.tree.search.text(path).includes(own) ? own : "");
    const key = JSON.stringify([path, language, keywords, defaultKeywords, domain]);
    const chosen = this.settings.language ?? language;
    if (!this.results.has(key)) {
      this.results.set(
        key,
        await this.extract(path, { language: chosen, keywords, defaultKeywords }),
      );
    }
    const found = this.results.get(key);
    if (!found && chosen === this.languages.get(path)) this.faulty.add(path);
    return found ?? [];
  }

  async readAll(paths: Iterable<string>, variation: Variation): Promise<Map<string, Message[]>> {
    const yields = new Map<string, Message[]>();
    for (const path of paths) yields.set(path, await this.read(path, variation));
    return yields;
  }

  mentions(path: string, keyword: string): boolean {
    const name = shortName(keyword), text = this.tree.search.text(path);
    for (let at = -1; name !== "" && (at = text.indexOf(name, at + 1)) >= 0;) {
      if (!/\w/.test((text[at - 1] ?? "") + (text[at + name.length] ?? ""))) return true;
    }
    return false;
  }

  private async extract(
    path: string,
    { language, keywords, defaultKeywords }: Variation,
  ): Promise<Message[] | undefined> {
    const settings = withUsualSettings({
      ...this.settings,
      language,
      // One keyword is always needed, even if the file has no use for it.
      keywords: [...this.settings.keywords ?? [], ...keywords, "\0"],
      defaultKeywords: defaultKeywords ?? this.settings.defaultKeywords,
      checks: [],
      omitHeader: true,
    });
    const found = await attemptAsync(() =>
      extractFiles(this.tree.files, [path], settings, () => {})
    );
    return found?.filter(isLive);
  }
}

/** Like the key, but a message that has lost its plural is another. */
export function identity(message: Message): string {
  return messageKey(message) + (message.msgidPlural === undefined ? "" : "\0");
}

export type Yields = ReadonlyMap<string, Message[]>;

/** The messages that no file has given, or none with their plural. */
export function notAmong(messages: Message[], yields: Yields): Message[] {
  const given = new Set(
    [...yields.values()].flat().flatMap((message) => [messageKey(message), identity(message)]),
  );
  return messages.filter((message) => !given.has(identity(message)));
}
