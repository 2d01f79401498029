import type { Reader } from "../../core/reader.ts";
import { piecesOf, warnOpen } from "../jinja/pieces.ts";
import { argumentsInBrackets, followTerms } from "../tags/calls.ts";
import { addTagged, type Page, tagsReader } from "../tags/reader.ts";
import { type Term, termsOf } from "../tags/terms.ts";
import { accountFor, addComment } from "../template_message.ts";
import { TWIG } from "./dialect.ts";
import { TransBlock } from "./trans_block.ts";

/** The words of Symfony's tag. Anything else after `trans` is the i18n extension's short form. */
const OPTIONS = ["count", "with", "from", "into"];

/** Twig's templates, with the trans tags of Symfony and of the i18n extension. */
export const twigReader: Reader = tagsReader(["trans", "t", "__"], (page) => {
  const { cursor, sink } = page;
  let block: TransBlock | undefined;
  for (const piece of piecesOf(cursor, TWIG)) {
    const name = piece.kind === "statement" ? piece.tokens[0]?.text : undefined;
    if (block && name === "endtrans") {
      accountFor(sink, cursor.text.slice(block.start, piece.end));
      addTagged(page, block.finish());
      block = undefined;
    } else if (block && !block.add(piece)) {
      const message = "a translated block can hold only text and plain variables";
      const hint = "name the value before the block, as in {% set name = user.name %}";
      cursor.warn("syntax", message, piece.start, hint);
      block = undefined;
    }
    if (piece.kind === "comment") addComment(sink, piece.text, cursor.lineAt(piece.start));
    else if (piece.kind === "raw") accountFor(sink, piece.text);
    else if ("tokens" in piece) {
      const terms = termsOf(piece.tokens, cursor).slice(name === "trans" ? 1 : 0);
      if (name === "trans") block = readTransTag(page, terms, piece.start);
      followTerms(terms, cursor, argumentsInBrackets);
    }
  }
  if (block) warnOpen(cursor, "block", block.start, "{% endtrans %}");
});

/** Gives the block that the tag opens, unless the tag holds its text itself. */
function readTransTag(page: Page, terms: Term[], start: number): TransBlock | undefined {
  const from = terms.findIndex(({ kind, text }) => kind === "name" && text === "from");
  const domain = from >= 0 && terms[from + 1]?.kind === "string" ? terms[from + 1].text : undefined;
  const [first, second] = terms.slice(from === 0 ? 2 : 0);
  if (!first || second && first.kind === "name" && OPTIONS.includes(first.text)) {
    return new TransBlock(start, domain);
  }
  if (first.kind === "string" && !second) addTagged(page, { start, domain, singular: first.text });
  // `from a.b` is not followed by a text, though more than one term follows the word.
  return from === 0 && first.kind === "mark" ? new TransBlock(start, undefined) : undefined;
}
