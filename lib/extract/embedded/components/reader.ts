import { UTF_8 } from "../../../charset/utf8.ts";
import type { Renaming } from "../../core/aliases.ts";
import type { ScannedFile } from "../../core/collector.ts";
import type { Reader, Sink } from "../../core/reader.ts";
import { createScanner, withDefaultKeywords } from "../../core/scan_source.ts";
import { decodeSource } from "../../core/source.ts";
import { findRenamings } from "../../languages/javascript/imports.ts";
import { findDescriptorImports } from "../../languages/javascript/runtime/imports.ts";
import { Cursor, withLineFeeds } from "../../lexing/cursor.ts";
import { Component, SCRIPT_READERS } from "./component.ts";
import { type MarkupHandler, readMarkup } from "./markup.ts";
import type { TagNames } from "./tagged_messages.ts";

/** A kind of single-file component. */
export interface Framework {
  /** The default keywords, beside those of JavaScript. */
  keywords: readonly string[];
  /** The default names whose messages no keyword can describe. */
  tagNames?: TagNames;
  /** Whether `$name` stands for the value of the store `name`, as in Svelte. */
  hasStores?: boolean;
  handler(component: Component): MarkupHandler;
}

export function componentReader(framework: Framework): Reader {
  return (sink) => {
    const { settings } = sink, hasDefaults = settings.defaultKeywords !== false;
    const defaults = hasDefaults ? framework.tagNames : undefined;
    const tagNames = {
      tags: [...defaults?.tags ?? [], ...settings.tags?.keys() ?? []],
      descriptors: defaults?.descriptors ?? [],
      plurals: defaults?.plurals ?? [],
    };
    let component: Component;
    const codeSink: Sink = {
      settings: {
        ...settings,
        keywords: withDefaultKeywords(framework.keywords, settings),
        methodCalls: true,
        // Tags are found here, since the reader of TypeScript takes none.
        tags: undefined,
        outerTags: tagNames.tags,
      },
      comments: sink.comments,
      runtimeAdvice: sink.runtimeAdvice,
      add: (occurrence, origin) => component.add(occurrence, origin),
      addEntries: (...entries) => sink.addEntries(...entries),
      report: (diagnostic) => sink.report(component.placed(diagnostic)),
      read: (...region) => sink.read(...region),
    };
    const readers = new Map<Reader, Reader>();
    for (const reader of SCRIPT_READERS.values()) readers.set(reader, () => reader(codeSink));
    return (source, reference) => {
      const { file } = source, origin: ScannedFile = { file, reference, formats: ["javascript"] };
      const text = withLineFeeds(decodeSource(source, source.charset ?? UTF_8));
      const renamings = settings.readsIdioms ? renamingsOf(text, framework) : [];
      const readFile = createScanner(
        {
          keywords: [],
          flags: [],
          formats: origin.formats,
          extract(_, scan) {
            const cursor = new Cursor(text, file, scan);
            component = new Component(
              cursor,
              origin,
              { sink, readers, tagNames, hasDefaults },
              renamings,
            );
            readMarkup(cursor, framework.handler(component));
          },
        },
        {},
        sink,
      );
      readFile(source, reference);
    };
  };
}

/** A script's names hold in the markup too, which may come before it. */
function renamingsOf(text: string, { hasStores }: Framework): Renaming[] {
  const found = findRenamings(text).concat(findDescriptorImports(text));
  if (!hasStores) return found;
  // The store itself may be no keyword, as with `t` and `$t`.
  return found.concat(
    found.flatMap(({ original, name }) =>
      [original, "$" + original].map((original) => ({ original, name: "$" + name }))
    ),
  );
}
