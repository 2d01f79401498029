import { replaceText } from "../../../catalog/replace.ts";
import type { Occurrence } from "../../core/calls.ts";
import { argumentOf, doublePercents, joinLines } from "../template_message.ts";
import { isMark, type Piece, type Token } from "./pieces.ts";

/** The options of Babel's mapping file that change the text of a block. */
export interface JinjaOptions {
  trimmed?: boolean | undefined;
  /** Whether percent signs are doubled even in a block without variables. */
  newStyle?: boolean | undefined;
}

/** A `{% trans %}` block that is being read. */
export class TransBlock {
  readonly start: number;
  private readonly context: string | undefined;
  private readonly isTrimmed: boolean;
  private readonly forms = [""];
  private isFormatted: boolean;

  constructor(start: number, [, ...tokens]: Token[], options: JinjaOptions) {
    this.start = start;
    this.context = tokens[0]?.kind === "string" ? tokens[0].text : undefined;
    const choice = tokens.find(({ kind, text }, index) =>
      kind === "name" && (text === "trimmed" || text === "notrimmed") &&
      !isMark(tokens[index - 1], "=.|(") && !isMark(tokens[index + 1], "=")
    );
    this.isTrimmed = choice ? choice.text === "trimmed" : options.trimmed ?? false;
    this.isFormatted = options.newStyle ?? false;
  }

  /** False for what a block cannot hold. */
  add(piece: Piece): boolean {
    const { forms } = this, last = forms.length - 1;
    if (!("tokens" in piece)) {
      if (piece.kind !== "comment") forms[last] += doublePercents(piece.text);
      return true;
    }
    const [first, second] = piece.tokens;
    if (first?.kind !== "name") return false;
    if (piece.kind === "statement") {
      return first.text === "pluralize" && last === 0 && forms.push("") > 0;
    }
    forms[last] += `%(${first.text})s`;
    this.isFormatted = true;
    return second === undefined;
  }

  finish(line: number): Occurrence {
    const [singular, plural] = this.forms
      .map((text) => this.isTrimmed ? joinLines(text) : text)
      .map((text) => argumentOf(this.isFormatted ? text : replaceText(text, "%%", "%"), line));
    const context = this.context === undefined ? undefined : argumentOf(this.context, line);
    return { context, singular, plural };
  }
}
