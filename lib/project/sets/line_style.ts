// How the lines of a catalog are written, as far as its text shows.

import type { FileSystem } from "../../files/file_system.ts";
import type { EditLayout } from "../../syntax/po/edit/remembering_writer.ts";
import { DEFAULT_WIDTH } from "../../syntax/po/write/options.ts";
import type { LineOptions } from "../config/config.ts";
import { readAnyText } from "../sources/source_text.ts";

const CATALOGS_SAMPLED = 5, BEGINNING_SIZE = 100_000;

const beginningOf = (text: string): string =>
  text.slice(0, BEGINNING_SIZE).replaceAll("\r\n", "\n");

/** What most of the files agree on, by an even sample of them. */
export function styleOfMost(files: FileSystem, paths: string[]): LineOptions {
  const step = Math.ceil(paths.length / CATALOGS_SAMPLED);
  const styles = paths.filter((_, index) => index % step === 0).map((path) =>
    readAnyText(files, path) ?? ""
  )
    .map((text): LineOptions => ({
      ...wrappingOf(text),
      references: references(beginningOf(text)),
    }));
  const ofMost = <Key extends keyof LineOptions>(key: Key): LineOptions[Key] =>
    styles.map((style) => style[key])
      .find((value, _, all) => all.filter((other) => other === value).length * 2 > all.length);
  return { width: ofMost("width"), wrap: ofMost("wrap"), references: ofMost("references") };
}

/** How a file's changed lines are written if it keeps its style. `layout` counts where it shows none. */
export function ownLayout(text: string, layout: LineOptions): EditLayout {
  const beginning = beginningOf(text), joined = /^#: \S+ \S/m.test(beginning);
  const fitOnOne = [...beginning.matchAll(/^#: \S+\n#: \S+$/gm)].some(([lines]) =>
    lines.length < DEFAULT_WIDTH - 3
  );
  // The messages have just the references that are to be written.
  return {
    ...layout,
    ...wrappingOf(text),
    references: "full",
    hasReferencePerLine: fitOnOne && !joined,
  };
}

function references(text: string): LineOptions["references"] {
  const lines = text.match(/^#:.*/gm) ?? [];
  if (lines.length > 0) {
    return lines.some((line) => /\S:\d+(?:\s|$)/.test(line)) ? undefined : "file";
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
