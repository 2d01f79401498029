// Writes a message as XLIFF's content, with inline codes for what a translator must not change.

import { groupBy } from "../../catalog/group_by.ts";
import { type MessageSyntax, type Piece, splitMessage } from "../../format/pieces/split.ts";
import { readTags } from "../../format/pieces/tags.ts";
import { escapeText, namedCharacter, UNWRITABLE } from "./characters.ts";

interface Run {
  text: string;
  isCode: boolean;
}

/** Addresses, options and names stay text, as translators have reasons to change them. */
const CODE_KINDS: readonly Piece["kind"][] = ["placeholder", "tag", "syntax"];

const BARE_START_TAG = /^<(?![bh]r>)([\p{L}\w -]+)>$/iu;
const AROUND_UNWRITABLE = new RegExp(`(${UNWRITABLE.source})`, "u");

/** A code in the target has the id of the source's code with the same text, or else a new one. */
export function protect(
  source: string,
  target: string,
  syntax: MessageSyntax,
): { source: string; target: string } {
  const runs = runsOf(source, syntax);
  const codes = runs.filter(({ isCode }) => isCode).map(({ text }, at) => ({ text, id: at + 1 }));
  const unused = groupBy(codes.reverse(), ({ text }) => text);
  let lastId = 0;
  return {
    source: spell(runs, () => ++lastId),
    target: spell(runsOf(target, syntax), (text) => unused.get(text)?.pop()?.id ?? ++lastId),
  };
}

/** Tags are `ph` too: those of a message need not pair up, as `bpt` and `ept` must. */
function spell(runs: Run[], idOf: (text: string) => number): string {
  return runs.map(({ text, isCode }) =>
    isCode ? `<ph id="${idOf(text)}">${escapeText(text)}</ph>` : escapeText(text)
  ).join("");
}

function runsOf(message: string, syntax: MessageSyntax): Run[] {
  if (message === "") return [];
  const ended = new Set(
    readTags(message).filter(({ kind }) => kind === "end").map(({ name }) => name),
  );
  return splitMessage(message, syntax).flatMap(({ kind, text }) => {
    // The `<file>` of a usage line is a word to translate.
    const bare = kind === "tag" ? BARE_START_TAG.exec(text)?.[1] : undefined;
    const isWord = bare !== undefined && !ended.has(bare.split(" ")[0].toLowerCase());
    const isCode = CODE_KINDS.includes(kind) && !isWord;
    return text.split(AROUND_UNWRITABLE).flatMap((text, at) =>
      text === "" ? [] : { text, isCode: at % 2 === 1 || isCode && !namedCharacter(text) }
    );
  });
}
