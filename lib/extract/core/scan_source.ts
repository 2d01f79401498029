import type { Diagnostic } from "../../catalog/diagnostic.ts";
import { aliasTable, type Renaming, type RenamingFinder } from "./aliases.ts";
import { CallStack } from "./calls.ts";
import type { Collector } from "./collector.ts";
import { PendingComments } from "./comments.ts";
import type { Domains } from "./domains.ts";
import { withFilledFormats } from "./filled_formats.ts";
import { flagTable } from "./flag_rules.ts";
import { keywordTable, parseKeyword } from "./keywords.ts";
import { findLandmarks } from "./landmarks.ts";
import type { Scan, SourceLanguage } from "./language.ts";
import { asPattern } from "./quiet_code.ts";
import { endOfRenamings, renamingPattern } from "./renamed_keywords.ts";
import type { RuntimeAdvice } from "./runtime_rules.ts";
import type { Source } from "./source.ts";

export interface ScanSettings {
  /** More keywords, as `--keyword` takes them. */
  keywords?: readonly string[] | undefined;
  /** Those of `keywords` to which the others of the same name give way. In GNU, none do. */
  ownKeywords?: readonly string[] | undefined;
  /** Whether each language's own keywords count; by default they do. */
  defaultKeywords?: boolean | undefined;
  /** More flags, as `--flag` takes them. */
  flags?: readonly string[] | undefined;
  extractAll?: boolean | undefined;
  /** The formats of JavaScript's template tags, by tag. */
  tags?: ReadonlyMap<string, string> | undefined;
  /** Tags whose templates the reader of the enclosing file extracts. */
  outerTags?: readonly string[] | undefined;
  /**
   * Whether to read the ways of writing a call that GNU passes over or misreads: aliases, named
   * arguments, wrappers round a string or a function, and statements wrapped below their comment.
   */
  readsIdioms?: boolean | undefined;
  /** Whether `a.gettext()` counts in TypeScript, where GNU takes plain calls only. */
  methodCalls?: boolean | undefined;
  /** Whether a msgid or context that is built at run time draws a warning. */
  warnsOfComputed?: boolean | undefined;
  /** Whether a message gets a format flag for the named placeholders that its call fills. */
  flagsFilled?: boolean | undefined;
  /** Whether a keyword may name its domain argument, as `__:1,2d` does. To GNU that is a name. */
  readsDomains?: boolean | undefined;
  /** Without these, such a keyword takes the calls of every domain. */
  domains?: Domains | undefined;
}

/** Gives the collector the messages of one file. Their references name it `reference`. */
export type Scanner = (source: Source, reference: string) => void;

export function withDefaultKeywords(defaults: readonly string[], settings: ScanSettings): string[] {
  return (settings.defaultKeywords === false ? [] : defaults).concat(settings.keywords ?? []);
}

export function createScanner(
  language: SourceLanguage,
  settings: ScanSettings,
  collector: Pick<Collector, "add" | "report"> & {
    commentTags?: readonly string[] | undefined;
    runtimeAdvice?: RuntimeAdvice | undefined;
  },
  comments = new PendingComments(),
): Scanner {
  const { formats } = language, { extractAll = false, tags = new Map() } = settings;
  const { methodCalls = false, warnsOfComputed = false, readsIdioms = false, outerTags = [] } =
    settings;
  const runtime = readsIdioms ? language.runtime : undefined, { runtimeAdvice } = collector;
  const runtimeDefaults = settings.defaultKeywords === false ? undefined : runtime;
  const named = keywordTable(
    withDefaultKeywords(language.keywords, settings)
      .filter((spec) => settings.readsDomains || parseKeyword(spec)[1].domain === 0),
    settings.ownKeywords,
  );
  const keywords = new Map([...runtimeDefaults?.tentative ?? [], ...named]);
  const flags = flagTable(language.flags.concat(settings.flags ?? []), formats);
  const landmarks = extractAll ? undefined : findLandmarks(
    [...keywords.keys()],
    [...tags.keys()],
    comments.onLine ? undefined : collector.commentTags,
    language.spelling,
  );
  const lasting = readsIdioms ? forTranslators(collector.commentTags ?? []) : undefined;
  let renamed: RegExp | undefined;
  const renamingsIn = (text: string, find: RenamingFinder) => {
    const end = endOfRenamings(text, renamed ??= renamingPattern(keywords));
    return [...end > 0 ? find(text, end) : [], ...runtime?.findImports(text) ?? []];
  };
  // The regions of a file share their renamings, which are worked out once for all of them.
  let last: { renamings: readonly Renaming[] } & Pick<Scan, "aliases" | "landmarks"> | undefined;
  const follow = (renamings: readonly Renaming[]) => {
    if (last?.renamings !== renamings) {
      const aliases = aliasTable(renamings, keywords, flags, runtimeDefaults?.imported);
      last = { renamings, aliases, landmarks: landmarks?.withNames([...aliases.keys()]) };
    }
    return last;
  };
  return (source, reference) => {
    const { file } = source, origin = { file, reference, formats };
    comments.startFile(lasting);
    const report = (diagnostic: Diagnostic) => collector.report({ ...diagnostic, file });
    const calls = new CallStack({
      keywords,
      flags,
      extractAll,
      warnsOfComputed,
      domains: settings.domains,
      onMsgid: () => comments.endStatement(),
      passOver({ context, singular, plural }) {
        // The search for old messages must not take these texts for unread ones.
        for (const part of [context, singular, plural]) {
          if (part) comments.onLine?.(`"${part.text}"`);
        }
        comments.clear();
      },
      emit(occurrence) {
        const isFlagged = settings.flagsFilled && occurrence.isFilled;
        collector.add(isFlagged ? withFilledFormats(occurrence) : occurrence, origin);
        comments.clear();
      },
      warn: (code, message, line, hint) =>
        report({ severity: "warning", code, message, line, hint }),
      advise: (code, message, line, hint) =>
        runtimeAdvice?.hold({ severity: "warning", code, message, file, line, hint }),
      runtime,
    });
    language.extract(source, {
      calls,
      comments,
      landmarks,
      extractAll,
      methodCalls,
      readsIdioms,
      tags,
      outerTags,
      report,
      withAliases(text, find) {
        if (runtime?.isImportedIn(text)) runtimeAdvice?.noteImport();
        const renamings = readsIdioms ? source.renamings ?? renamingsIn(text, find) : [];
        if (renamings.length === 0) return this;
        const { aliases, landmarks } = follow(renamings);
        return { ...this, aliases, landmarks: this.landmarks && landmarks };
      },
    });
    while (calls.depth > 0) calls.close();
  };
}

/** What marks a comment as meant for translators. The empty tag takes those about code too. */
function forTranslators(tags: readonly string[]): RegExp | undefined {
  if (tags.includes("")) return /translators/i;
  return tags.length > 0 ? new RegExp(tags.map(asPattern).join("|")) : undefined;
}
