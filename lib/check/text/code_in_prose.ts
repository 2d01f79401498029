// A reader will type the options and identifiers of a message, so they must stay as they are.

import { quote } from "../../catalog/diagnostic.ts";
import type { FormatName } from "../../catalog/flags.ts";
import type { Message } from "../../catalog/message.ts";
import { nearest } from "../../catalog/nearest.ts";
import { IDENTIFIER, OPTION } from "../../format/pieces/code.ts";
import { type Piece, splitMessage } from "../../format/pieces/split.ts";
import { hasUnderscoreAccelerator } from "../accelerators.ts";
import type { CheckedCatalog } from "../checked_catalog.ts";
import { reportFaults } from "../fault.ts";
import type { Findings } from "../finding.ts";
import { isKey } from "../source_text.ts";

type Kind = "option" | "identifier";

type Name = Pick<Piece, "text" | "offset">;

interface Change {
  original: string;
  written: Name;
}

/** Two names that share less than this are a word and its translation. */
const LEAST_LIKENESS = 0.7;
/** Comparing takes time for each pair of names. */
const MOST_NAMES = 200;
/** A word after one dash, typographic ones, or two with a space. */
const MISDASHED = /(?<![\w-])(?:-- |- -|[-\u2010-\u2015\u2212]{1,2})([a-z][\w-]*)/gi;

export function checkCodeInProse(
  entry: Message,
  findings: Findings<`${Kind}-altered`>,
  catalog: CheckedCatalog,
): void {
  const source = entry.msgidPlural ?? entry.msgid;
  if (source.includes("--")) checkKind("option", OPTION, entry, findings, catalog);
  if (source.includes("_") && !hasUnderscoreAccelerator(source, catalog)) {
    checkKind("identifier", IDENTIFIER, entry, findings, catalog);
  }
}

function checkKind(
  kind: Kind,
  pattern: RegExp,
  entry: Message,
  findings: Findings<`${Kind}-altered`>,
  catalog: CheckedCatalog,
): void {
  const source = entry.msgidPlural ?? entry.msgid, all: string[] = source.match(pattern) ?? [];
  // Nearly every translation has them all. A language may put an ending on a name.
  if (all.length > MOST_NAMES) return;
  if (all.every((one) => entry.msgstr.every((text) => text.includes(one))) || isKey(entry)) return;
  reportFaults(entry, findings, catalog, ({ translation: text }) => {
    // A name that was translated leaves no other behind, which takes no splitting to see.
    if (kind === "identifier" && !text.match(pattern)?.some((one) => !all.includes(one))) {
      return undefined;
    }
    const { formats } = catalog.meaningOf(entry.flags);
    const added = namesIn(text, kind, pattern, formats).filter((name) => !all.includes(name.text))
      .slice(0, MOST_NAMES);
    if (kind === "identifier" && added.length === 0) return undefined;
    const lost = namesIn(source, kind, pattern, formats).map((name) => name.text)
      .filter((one) => !text.includes(one));
    const change = kind === "option" ? findAlteredOption(lost, added, text) : findLike(lost, added);
    return change && {
      code: `${kind}-altered`,
      problem: `has ${quote(change.written.text)} where the source has ${quote(change.original)}`,
      hint: `keep the ${kind} as it is: a reader will type it`,
      offset: change.written.offset,
    };
  });
}

/** The names in prose and in inline code. A placeholder's or a link's has a check of its own. */
function namesIn(
  text: string,
  kind: Kind,
  pattern: RegExp,
  formats: readonly FormatName[],
): Name[] {
  return splitMessage(text, { formats })
    .filter((piece) => piece.kind === kind || /^`.*`$/s.test(piece.text))
    .flatMap(({ text, offset }) =>
      [...text.matchAll(pattern)].map(({ 0: name, index }) => ({
        text: name,
        offset: offset + index,
      }))
    )
    // In `send_time=%s`, the name is the label of a value that the program prints.
    .filter((name) => kind === "option" || !text.startsWith("=%", name.offset + name.text.length));
}

function findAlteredOption(lost: string[], added: Name[], text: string): Change | undefined {
  for (const { 0: written, 1: name, index: offset } of text.matchAll(MISDASHED)) {
    const original = lost.find((one) => one.toLowerCase() === `--${name.toLowerCase()}`);
    if (original) return { original, written: { text: written, offset } };
  }
  const change = findLike(lost, added);
  return change ?? (lost[0] && added[0] ? { original: lost[0], written: added[0] } : undefined);
}

function findLike(lost: string[], added: Name[]): Change | undefined {
  for (const written of added) {
    const original = nearest(written.text, lost, LEAST_LIKENESS);
    if (original) return { original, written };
  }
}
