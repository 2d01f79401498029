import { replaceText } from "../../../catalog/replace.ts";
import { isMark, type Piece } from "../jinja/pieces.ts";
import type { TaggedText } from "../tags/reader.ts";
import { joinLines } from "../template_message.ts";

const PARTS = ["trans", "plural", "context", "notes"];

/** A `{% trans %}` block of Symfony or of Twig's i18n extension that is being read. */
export class TransBlock {
  readonly start: number;
  private readonly domain: string | undefined;
  /** The texts so far, by the tag that each follows. */
  private readonly parts = new Map([["trans", ""]]);
  private part = "trans";
  private hasVariable = false;

  constructor(start: number, domain: string | undefined) {
    this.start = start;
    this.domain = domain;
  }

  /** False for what a block cannot hold. */
  add(piece: Piece): boolean {
    if (!("tokens" in piece)) return piece.kind === "comment" || this.append(piece.text);
    const [first, second] = piece.tokens;
    if (first?.kind !== "name") return false;
    if (piece.kind === "expression") {
      this.hasVariable = true;
      return (!second || isMark(second, "|")) && this.append(`%${first.text}%`);
    }
    if (!PARTS.includes(first.text) || this.parts.has(first.text)) return false;
    this.part = first.text;
    return this.append("");
  }

  finish(): TaggedText {
    const { start, domain, parts } = this;
    const [text = "", plural, context, note] = PARTS.map((name) => trimAsPhp(parts.get(name)));
    // Only Symfony halves percent signs, and only the extension has more than one text.
    const singular = parts.size > 1 || this.hasVariable ? text : replaceText(text, "%%", "%");
    return { start, domain, singular, plural, context, notes: note ? [joinLines(note)] : [] };
  }

  private append(text: string): true {
    this.parts.set(this.part, (this.parts.get(this.part) ?? "") + text);
    return true;
  }
}

/** PHP's `trim` leaves a no-break space. */
function trimAsPhp(text: string | undefined): string | undefined {
  return text?.replace(/^[ \t\n\v]+|(?<![ \t\n\v])[ \t\n\v]+$/g, "");
}
