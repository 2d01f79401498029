// How the lines of a catalog are written, as far as its text shows.

import { attempt } from "../../catalog/diagnostic.ts";
import { commonest } from "../../catalog/group_by.ts";
import type { FileSystem } from "../../files/file_system.ts";
import type { EditLayout } from "../../syntax/po/edit/remembering_writer.ts";
import { DEFAULT_WIDTH } from "../../syntax/po/write/options.ts";
import type { LineOptions } from "../config/config.ts";
import { hasMessages, peekText } from "./peek_header.ts";
import { readCatalogFile } from "./read_catalog.ts";

const BEGINNING_SIZE = 100_000;

/** A file's name, and not a key such as `model:ir.ui.view,arch_db:shop.cart`. */
const FILE_ALONE = /^[^:]*[./][^:]*$/;

const beginningOf = (text: string): string =>
  text.slice(0, BEGINNING_SIZE).replaceAll("\r\n", "\n");

/** Enough of a catalog to show its habits. Empty if it cannot be read. */
export function readBeginning(files: FileSystem, path: string): string {
  return beginningOf(attempt(() => peekText(readCatalogFile(files, path), BEGINNING_SIZE)) ?? "");
}

/** What most of the files that have messages agree on. */
export function styleOfMost(files: FileSystem, paths: string[]): LineOptions {
  const styles = paths.map((path) => readBeginning(files, path)).filter(hasMessages)
    .map((text): LineOptions => ({ ...wrappingOf(text), references: references(text) }));
  const ofMost = <Key extends keyof LineOptions>(key: Key): LineOptions[Key] => {
    const values = styles.map((style) => style[key]).filter((value) => value !== undefined);
    return values.length * 2 > styles.length ? commonest(values) : undefined;
  };
  return { width: ofMost("width"), wrap: ofMost("wrap"), references: ofMost("references") };
}

/** How a file's changed lines are written if it keeps its style. `layout` counts where it shows none. */
export function ownLayout(text: string, layout: LineOptions): EditLayout {
  const referencesPerLine = referencesPerLineOf(beginningOf(text));
  // The messages have just the references that are to be written.
  return { ...layout, ...wrappingOf(text), references: "full", referencesPerLine };
}

function referencesPerLineOf(text: string): EditLayout["referencesPerLine"] {
  const joined = text.match(/^#: \S+ \S.*/gm) ?? [];
  if (joined.length > 0) {
    const isUnbroken = joined.some(({ length }) => length > DEFAULT_WIDTH + 1) &&
      !/^#:.*\n#:/m.test(text);
    return isUnbroken ? "all" : undefined;
  }
  const pairs = text.match(/^#: \S+\n#: \S+$/gm) ?? [];
  return pairs.some(({ length }) => length < DEFAULT_WIDTH - 3) ? "one" : undefined;
}

function references(text: string): LineOptions["references"] {
  const all = (text.match(/(?<=^#:).*/gm) ?? []).flatMap((line) => line.match(/\S+/g) ?? []);
  if (all.some((one) => /:\d+$/.test(one))) return undefined;
  if (all.length > 0) {
    return all.filter((one) => FILE_ALONE.test(one)).length * 2 > all.length ? "file" : undefined;
  }
  // A few messages may have been written by hand.
  return (text.match(/^msgid /gm) ?? []).length > 5 ? "never" : undefined;
}

/** Judged by the msgids, in which a character is nearly always one column. */
function wrappingOf(text: string): LineOptions {
  const broken: number[] = [], whole: number[] = [];
  for (const [string] of beginningOf(text).matchAll(/^msgid .*(?:\n".*)*/gm)) {
    string.split("\n").forEach((line, index, lines) => {
      if (!/^[ -~]*$/.test(line) || !/\w \w/.test(line.slice(line.indexOf('"')))) return;
      const isBroken = index < lines.length - 1 && !line.endsWith('\\n"');
      (isBroken ? broken : whole).push(line.length);
    });
  }
  const widest = Math.max(DEFAULT_WIDTH, ...broken);
  if (whole.filter((length) => length > widest + 1).length > broken.length) return { wrap: false };
  // Lines stop short of the width by up to a word, so it takes many to show a small difference.
  const width = Math.max(0, ...broken), needed = width < DEFAULT_WIDTH - 2 ? 10 : 40;
  return width > DEFAULT_WIDTH && broken.length > 2 || broken.length >= needed ? { width } : {};
}
