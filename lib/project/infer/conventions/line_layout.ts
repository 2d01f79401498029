// How the project's tools write lines. The template shows it best, as no editor rewrites that.

import { DEFAULT_WIDTH } from "../../../syntax/po/write/options.ts";
import type { LineOptions } from "../../config/config.ts";
import type { Convention } from "./convention.ts";

const CATALOGS_SAMPLED = 5;

export const fromLineLayout: Convention = (tree, { template, catalogs }) => {
  const step = Math.ceil(catalogs.length / CATALOGS_SAMPLED);
  const paths = template ? [template] : catalogs.filter((_, index) => index % step === 0);
  const layouts = paths.map((path) => tree.beginning(path))
    .map((text): LineOptions => ({ ...wrapping(text), references: references(text) }));
  const ofMost = <Key extends keyof LineOptions>(key: Key): LineOptions[Key] =>
    layouts.map((layout) => layout[key])
      .find((value, _, all) => all.filter((other) => other === value).length * 2 > all.length);
  return {
    config: { width: ofMost("width"), wrap: ofMost("wrap"), references: ofMost("references") },
  };
};

function references(text: string): LineOptions["references"] {
  const lines = text.match(/^#:.*/gm) ?? [];
  if (lines.length > 0) {
    return lines.some((line) => /\S:\d+(?:\s|$)/.test(line)) ? undefined : "file";
  }
  // A few messages may have been written by hand.
  return (text.match(/^msgid /gm) ?? []).length > 5 ? "never" : undefined;
}

/** Judged by the msgids, in which a character is nearly always one column. */
function wrapping(text: string): LineOptions {
  const broken: number[] = [], whole: number[] = [];
  for (const [string] of text.matchAll(/^msgid .*(?:\n".*)*/gm)) {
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
