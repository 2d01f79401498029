import type { Dialect } from "../../../format/language.ts";

/** How the lines of one kind of string begin, up to and including the opening quote. */
export interface Keyword {
  /** The first line, such as `#~ msgid "`. */
  readonly opening: string;
  /** The later lines, such as `#~ "`. */
  readonly margin: string;
  readonly dialect: Dialect;
}

const TAB_STOP = 8;

/** The keywords behind one line prefix, spelled once so that each string costs few joins. */
export class Keywords {
  readonly msgctxt: Keyword;
  readonly msgid: Keyword;
  readonly msgidPlural: Keyword;
  readonly msgstr: Keyword;
  private readonly prefix: string;
  private readonly indent: boolean;
  private readonly extraIndent: number;

  /** In the indented style, keywords count as `extraIndent` wider than they are. */
  constructor(prefix: string, indent: boolean, extraIndent = 0) {
    this.prefix = prefix;
    this.indent = indent;
    this.extraIndent = extraIndent;
    this.msgctxt = this.spell("msgctxt", "source");
    this.msgid = this.spell("msgid", "source");
    this.msgidPlural = this.spell("msgid_plural", "source");
    this.msgstr = this.spell("msgstr", "translation");
  }

  pluralForm(index: number): Keyword {
    return this.spell(`msgstr[${index}]`, "translation");
  }

  private spell(name: string, dialect: Dialect): Keyword {
    const prefix = this.prefix, head = prefix + name;
    if (!this.indent) return { opening: head + ' "', margin: prefix + '"', dialect };
    const column = (Math.floor((head.length + this.extraIndent) / TAB_STOP) + 1) * TAB_STOP;
    return { opening: head.padEnd(column) + '"', margin: prefix.padEnd(TAB_STOP) + '"', dialect };
  }
}
