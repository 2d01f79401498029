// How the project's tools write lines. The template shows it best, as no editor rewrites that.

import { commonest } from "../../../catalog/group_by.ts";
import { DEFAULT_WIDTH } from "../../../syntax/po/write/options.ts";
import type { LineOptions } from "../../config/config.ts";
import { hasMessages } from "../../sets/peek_header.ts";
import type { Convention } from "./convention.ts";

/** A file's name, and not a key such as `model:ir.ui.view,arch_db:shop.cart`. */
const FILE_ALONE = /^[^:]*[./][^:]*$/;

export const fromLineLayout: Convention = (tree, { template, catalogs }, known) => {
  const layouts = (template ? [template] : catalogs).flatMap((path): LineOptions[] => {
    const text = tree.beginning(path);
    return hasMessages(text) ? [{ ...wrapping(text), references: references(text) }] : [];
  });
  const ofMost = <Key extends keyof LineOptions>(key: Key): LineOptions[Key] => {
    const values = layouts.map((layout) => layout[key]).filter((value) => value !== undefined);
    return values.length * 2 > layouts.length ? commonest(values) : undefined;
  };
  const shown = ofMost("references");
  // Another tool's template has the references that it wants. Its catalogs may have been stripped.
  const isOtherTools = known.extractor !== undefined && (template || shown !== "never");
  return {
    config: {
      width: ofMost("width"),
      // A tool that is given a width wraps.
      wrap: known.config.width === undefined ? ofMost("wrap") : undefined,
      references: isOtherTools ? undefined : shown,
    },
  };
};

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
