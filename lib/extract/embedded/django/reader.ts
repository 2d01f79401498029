import { quote } from "../../../catalog/diagnostic.ts";
import { UTF_8 } from "../../../charset/utf8.ts";
import type { Reader, Sink } from "../../core/reader.ts";
import { createScanner } from "../../core/scan_source.ts";
import { decodeSource } from "../../core/source.ts";
import { Cursor, withLineFeeds } from "../../lexing/cursor.ts";
import {
  accountFor,
  argumentOf,
  canBe,
  commentTags,
  doublePercents,
  joinLines,
} from "../template_message.ts";
import { contextIn, isOpenString, leadingString, markedStrings, wordsOf } from "./arguments.ts";
import { Notes } from "./notes.ts";
import { type Token, tokensOf } from "./tokens.ts";

const FORMATS = ["python", "python-brace"] as const;

/** Django's templates, as its `makemessages` reads them. They have tags, and no keywords. */
export const djangoReader: Reader = (sink) => (source, reference) => {
  const text = withLineFeeds(decodeSource(source, source.charset ?? UTF_8)), { file } = source;
  createScanner(
    {
      keywords: [],
      flags: [],
      formats: [],
      extract: (_, scan) =>
        new Template(new Cursor(text, file, scan), sink, file, reference).read(),
    },
    {},
    sink,
  )(source, reference);
};

class Template {
  private readonly cursor: Cursor;
  private readonly sink: Sink;
  private readonly names: { file: string; reference: string };
  private readonly tokens: Iterator<Token, undefined>;
  private readonly notes: Notes;
  /** The tag that broke off a block, which may well start the next message. */
  private unread: Token | undefined;

  constructor(cursor: Cursor, sink: Sink, file: string, reference: string) {
    this.cursor = cursor;
    this.sink = sink;
    this.names = { file, reference };
    this.tokens = tokensOf(cursor.text);
    this.notes = new Notes(commentTags(sink.settings, ["Translators"]));
  }

  read(): void {
    for (let token; (token = this.next());) {
      if (token.kind === "text") this.notes.text(token.content);
      else if (token.kind === "comment") {
        this.account(token, token);
        this.notes.shortComment(token.content);
      } else if (token.kind === "variable") {
        this.notes.tag(token.content.includes("|"));
        this.addMarked(token, token.content);
      } else if (token.content === "comment") this.readComment(token);
      else this.readTag(token);
    }
  }

  private readTag(tag: Token): void {
    const [name, ...words] = wordsOf(tag.content);
    this.notes.tag(true);
    if (name === "blocktrans" || name === "blocktranslate") return this.readBlock(tag, words);
    if (name === "trans" || name === "translate") {
      const text = leadingString(words[0]);
      if (text !== undefined) {
        this.account(tag, tag);
        this.add(tag, [doublePercents(text)], contextIn(words));
        return this.addMarked(tag, words.join(" "), false);
      }
      if (isOpenString(words[0] ?? "")) {
        const message = "the string is still open at the end of this tag";
        this.cursor.warn("unterminated-string", message, tag.start, `close it with ${words[0][0]}`);
      }
    }
    this.addMarked(tag, tag.content);
  }

  private readBlock(tag: Token, words: string[]): void {
    const forms = [""];
    for (let token; (token = this.next());) {
      const { kind, content } = token;
      if (kind === "text") forms[forms.length - 1] += doublePercents(content);
      else if (kind === "variable") forms[forms.length - 1] += `%(${content})s`;
      else if (kind === "comment") continue;
      else if (content === "plural" && forms.length === 1) forms.push("");
      else if (content === "endblocktrans" || content === "endblocktranslate") {
        this.account(tag, token);
        const comments = this.notes.take();
        this.addMarked(tag, tag.content, false);
        const texts = words.includes("trimmed") ? forms.map(joinLines) : forms;
        return this.add(tag, texts, contextIn(words), comments);
      } else {
        const message = `a translated block cannot hold the tag ${quote(content)}`;
        this.cursor.warn("syntax", message, token.start, "end the block before it");
        this.unread = token;
        return;
      }
    }
    const hint = "close it with {% endblocktranslate %}";
    this.cursor.warn("syntax", "this block is still open at the end of the file", tag.start, hint);
  }

  private readComment(tag: Token): void {
    for (let token; (token = this.next());) {
      if (token.kind !== "tag" || token.content !== "endcomment") continue;
      this.account(tag, token);
      return this.notes.longComment(this.cursor.text.slice(tag.end, token.start));
    }
    this.cursor.at = this.cursor.text.length;
    this.cursor.warnUnclosed("comment", tag.start, "{% endcomment %}");
  }

  private next(): Token | undefined {
    const token = this.unread ?? this.tokens.next().value;
    this.unread = undefined;
    return token;
  }

  private addMarked(token: Token, code: string, takesAll = !!this.sink.settings.extractAll): void {
    for (const text of markedStrings(code, takesAll)) this.add(token, [text]);
  }

  private add({ start }: Token, forms: string[], context?: string, notes = this.notes.take()) {
    const line = this.cursor.lineAt(start);
    const [singular, plural] = forms.map((text) => argumentOf(text, line));
    const occurrence = {
      context: context === undefined ? undefined : argumentOf(context, line),
      singular,
      plural,
      notes,
    };
    const formats = FORMATS.filter((format) => canBe(format, occurrence));
    this.sink.add(occurrence, { ...this.names, formats });
  }

  private account(first: Token, last: Token): void {
    accountFor(this.sink, this.cursor.text.slice(first.start, last.end));
  }
}
