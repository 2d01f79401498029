/** Whether KUIT text is well-formed XML content. An "&" that starts no reference is text. */
import { invalidFormat, quote } from "../arguments.ts";
import type { FormatProblem } from "../language.ts";
import { MAX_NESTING, tooDeep } from "./rules.ts";
import { Scanner } from "./scanner.ts";

const SPACE = " \t\r\n";
const LITERAL_HINT = 'write "&lt;" for a literal "<"';

/** The name characters of XML 1.0, section 2.3. */
const NAME_START = ":A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff" +
  "\\u200c\\u200d\\u2070-\\u218f\\u2c00-\\u2fef\\u3001-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\ufffd" +
  "\\u{10000}-\\u{effff}";
const NAME_REST = "\\-.0-9\\xb7\\u0300-\\u036f\\u203f\\u2040";
let namePattern: RegExp | undefined;

function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 9 || code === 10 || code === 13;
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code > 0xffff && code < 0x110000);
}

class MarkupScanner extends Scanner {
  private readonly open: { name: string; start: number }[] = [];

  scan(): FormatProblem | undefined {
    while (this.at < this.text.length) {
      this.start = this.at;
      if (this.takeWord("]]>")) return this.invalid("may not stand in text", 'write "]]&gt;"');
      const problem = this.take("<") ? this.markup() : this.character();
      if (problem) return problem;
    }
    const unclosed = this.open.pop();
    if (!unclosed) return undefined;
    const hint = `close it with ${quote(`</${unclosed.name}>`)}, or ${LITERAL_HINT}`;
    return invalidFormat(`${quote(`<${unclosed.name}>`)} is never closed`, unclosed.start, hint);
  }

  private takeWord(word: string): boolean {
    if (!this.text.startsWith(word, this.at)) return false;
    this.at += word.length;
    return true;
  }

  private xmlName(): string {
    return this.match(namePattern ??= RegExp(`[${NAME_START}][${NAME_START}${NAME_REST}]*`, "uy"));
  }

  /** Steps over a character of text, or a numeric reference to one. */
  private character(): FormatProblem | undefined {
    const reference = this.peek() === "&" && this.match(/&#(?:\d+|x[\da-fA-F]*);/y);
    if (!reference) this.at++;
    else if (!isXmlCharacter(Number("0" + reference.slice(2, -1)))) {
      return this.invalid("refers to a character that XML forbids", 'write "&amp;" for "&"');
    }
  }

  private markup(): FormatProblem | undefined {
    if (this.take("/")) return this.endTag();
    if (this.take("?")) return this.instruction();
    if (this.takeWord("![CDATA[")) return this.skipPast("]]>");
    if (!this.takeWord("!--")) return this.startTag();
    return this.skipPast("--") ?? this.expect(">");
  }

  private startTag(): FormatProblem | undefined {
    const name = this.xmlName();
    if (!name) return this.unexpected("a tag name", LITERAL_HINT);
    const attributes = new Set<string>();
    while (this.take(SPACE)) {
      this.skip(SPACE);
      const attribute = this.xmlName();
      if (!attribute) break;
      if (attributes.has(attribute)) return this.invalid("repeats an attribute", "keep only one");
      attributes.add(attribute);
      const problem = this.attributeValue();
      if (problem) return problem;
    }
    if (!this.take("/")) this.open.push({ name, start: this.start });
    return this.open.length > MAX_NESTING ? tooDeep("tags", this.start) : this.expect(">");
  }

  private attributeValue(): FormatProblem | undefined {
    this.skip(SPACE);
    let problem = this.expect("=");
    if (problem) return problem;
    this.skip(SPACE);
    const mark = this.take(`"'`);
    if (!mark) return this.unexpected("a quoted value", "put the value in straight quotes");
    while (!problem && ![mark, "<", ""].includes(this.peek())) problem = this.character();
    return problem ?? this.expect(mark);
  }

  private endTag(): FormatProblem | undefined {
    const name = this.xmlName();
    this.skip(SPACE);
    const problem = this.expect(">"), opened = this.open.pop();
    if (problem || opened?.name === name) return problem;
    if (!opened) return this.invalid("closes no tag", `remove it, or ${LITERAL_HINT}`);
    const hint = `write ${quote(`</${opened.name}>`)} first`;
    return this.invalid(`does not close ${quote(`<${opened.name}>`)}`, hint);
  }

  private instruction(): FormatProblem | undefined {
    const target = this.xmlName();
    if (!target) return this.unexpected("a name", LITERAL_HINT);
    if (target.toLowerCase() === "xml") return this.invalid("is reserved", LITERAL_HINT);
    return this.take(SPACE) ? this.skipPast("?>") : this.expect("?>");
  }

  private skipPast(word: string): FormatProblem | undefined {
    const found = this.text.indexOf(word, this.at);
    this.at = found < 0 ? this.text.length : found;
    return this.expect(word);
  }

  private expect(word: string): FormatProblem | undefined {
    return this.takeWord(word) ? undefined : this.unexpected(quote(word), LITERAL_HINT);
  }

  private invalid(fault: string, hint: string): FormatProblem {
    const message = `${quote(this.text.slice(this.start, this.at))} ${fault}`;
    return invalidFormat(message, this.start, hint);
  }
}

/** Why `text` cannot be the content of an XML element. */
export function markupProblem(text: string): FormatProblem | undefined {
  let offset = 0;
  for (const character of text) {
    if (!isXmlCharacter(character.codePointAt(0) ?? 0)) {
      return invalidFormat(`XML forbids the character ${quote(character)}`, offset, "remove it");
    }
    offset += character.length;
  }
  return new MarkupScanner(text).scan();
}
