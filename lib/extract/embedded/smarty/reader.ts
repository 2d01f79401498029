import type { Reader } from "../../core/reader.ts";
import { phpReader } from "../../languages/php/language.ts";
import { forwardSearch } from "../django/tokens.ts";
import { warnOpen } from "../jinja/pieces.ts";
import { followTerms, offerCall } from "../tags/calls.ts";
import { addTagged, type Page, tagsReader } from "../tags/reader.ts";
import type { Term } from "../tags/terms.ts";
import { accountFor, addComment } from "../template_message.ts";
import { attributesOf, modifierArguments, readTag } from "./tags.ts";

/** Smarty's templates, with the `{t}` block of smarty-gettext. */
export const smartyReader: Reader = tagsReader(["t", "translate"], (page) => {
  const { cursor } = page, tags = new Tags(page);
  // A brace before white space is text, as in scripts and style sheets.
  const opener = /\{(?=\S)/g;
  while (opener.lastIndex = cursor.at, opener.test(cursor.text)) {
    cursor.at = opener.lastIndex;
    if (!tags.read(0)) return;
  }
});

/** What in a block's content is not simply text. The last is any other tag. */
const IN_BLOCK = /\{\*[^]*?\*\}|\{literal\}([^]*?)\{\/literal\}|\{([lr])delim\}|\{(?=\S)[^]*/g;

class Tags {
  private readonly page: Page;
  private readonly find: ReturnType<typeof forwardSearch>;
  /** Where the last block with a tag in it ends. Those before are not searched again. */
  private computedEnd = 0;

  constructor(page: Page) {
    this.page = page;
    this.find = forwardSearch(page.cursor.text);
  }

  /** Reads the tag whose brace has just been passed, within `depth` strings. False at a fault. */
  read = (depth: number): boolean => {
    const { cursor, sink, origin } = this.page, start = cursor.at - 1, line = cursor.lineAt(start);
    if (cursor.skip("*")) {
      const text = cursor.readThrough("*}");
      if (text === undefined) cursor.warnUnclosed("comment", start, "*}");
      else addComment(sink, text, line);
      return text !== undefined;
    }
    const raw = cursor.match(/(literal|php)\}/y)?.[1];
    if (raw) {
      const text = cursor.readThrough(`{/${raw}}`), { file, reference } = origin;
      if (text === undefined) warnOpen(cursor, "block", start, `{/${raw}}`);
      else if (raw === "literal") accountFor(sink, text);
      else {
        const code = { file, text: "<?=" + text, charset: sink.settings.charset };
        sink.read(phpReader, { ...code, lineOffset: line - 1 }, reference);
      }
      return text !== undefined;
    }
    const terms = readTag(cursor, depth, this.read);
    if (!terms) return false;
    if (terms[0]?.kind === "name" && !terms[1]?.inside) this.readNamed(terms, start);
    followTerms(terms, cursor, modifierArguments);
    return true;
  };

  /** A keyword's tag opens a block if its closer follows, and else its values are its arguments. */
  private readNamed(terms: Term[], start: number): void {
    const { cursor } = this.page, name = terms[0].text, closer = `{/${name}}`;
    if (name !== "t" && !cursor.scan.calls.isKeyword(name)) return;
    const attributes = attributesOf(terms), end = this.find(closer, cursor.at);
    if (end < cursor.text.length) this.readBlock(attributes, start, end);
    else if (attributes.size === 0) warnOpen(cursor, "block", start, closer);
    else offerCall(cursor, name, [...attributes.values()]);
  }

  private readBlock(attributes: Map<string, Term[]>, start: number, end: number): void {
    const { cursor, sink } = this.page;
    if (start < this.computedEnd) return;
    const written = cursor.text.slice(cursor.at, end);
    let isConstant = true;
    const singular = written.replace(IN_BLOCK, (tag, literal?: string, side?: string) => {
      isConstant &&= literal !== undefined || side !== undefined || /^\{\*[^]*\*\}$/.test(tag);
      return literal ?? (side === undefined ? "" : side === "l" ? "{" : "}");
    });
    const [plural, context, domain] = ["plural", "context", "domain"].map((name) => {
      const value = attributes.get(name);
      if (value?.length === 1 && value[0].kind !== "mark") return value[0].text;
      isConstant &&= !value || name === "domain";
    });
    if (isConstant) {
      cursor.at = end;
      accountFor(sink, cursor.text.slice(start, end));
      return addTagged(this.page, { start, singular, plural, context, domain });
    }
    this.computedEnd = end;
    // A variable alone is a message that is marked elsewhere.
    if (singular.trim() === "" && /^\s*\{[^{}]*\}\s*$/.test(written)) return;
    const message = "the text of this block is built at run time, so it cannot be extracted whole";
    cursor.warn("computed-msgid", message, start, "write %1 in it, and give the tag 1=$value");
  }
}
