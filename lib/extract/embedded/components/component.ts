import { CatalogError, type Diagnostic, quote } from "../../../catalog/diagnostic.ts";
import { countCharacters } from "../../../catalog/text.ts";
import { UTF_8 } from "../../../charset/utf8.ts";
import type { Renaming } from "../../core/aliases.ts";
import type { Argument, Occurrence } from "../../core/calls.ts";
import type { ScannedFile } from "../../core/collector.ts";
import { linkComments, listComments } from "../../core/comment_block.ts";
import { NO_CONTEXT } from "../../core/flag_rules.ts";
import type { Reader, Sink } from "../../core/reader.ts";
import { javascriptReader } from "../../languages/javascript/language.ts";
import { tsxReader, typescriptReader } from "../../languages/javascript/typescript.ts";
import type { Cursor } from "../../lexing/cursor.ts";
import { attributeText, type Region, type Tag } from "./markup.ts";
import { findTaggedMessages, type FoundText, type TagNames } from "./tagged_messages.ts";

/** The readers of scripts, by `lang` or by the end of `type`. */
export const SCRIPT_READERS: ReadonlyMap<string, Reader> = new Map([
  ...["", "js", "jsx", "javascript", "module", "babel"].map((name) =>
    [name, javascriptReader] as const
  ),
  ["ts", typescriptReader],
  ["typescript", typescriptReader],
  ["tsx", tsxReader],
]);

/** What the components of one extraction share. */
interface Shared {
  sink: Sink;
  /** For each reader of code, the same with the settings that hold in components. */
  readers: ReadonlyMap<Reader, Reader>;
  tagNames: TagNames;
  hasDefaults: boolean;
}

/** One file. It hands code to the readers of JavaScript, and adds the comments of the markup. */
export class Component {
  readonly cursor: Cursor;
  private readonly origin: ScannedFile;
  private readonly shared: Shared;
  private readonly renamings: readonly Renaming[];
  /** The markup's comments go with the first message in the text or element after them. */
  private comments: string[] = [];
  /** The element that followed them, if one has started. */
  private commented: Tag | undefined;
  /** Where the code that is being read starts, and how much was put before it. */
  private region = { at: 0, added: 0 };
  /** The last place whose column was counted, so that a long line is passed only once. */
  private counted = { at: 0, column: 0 };

  constructor(cursor: Cursor, origin: ScannedFile, shared: Shared, renamings: readonly Renaming[]) {
    this.cursor = cursor;
    this.origin = origin;
    this.shared = shared;
    this.renamings = renamings;
  }

  /** Whether the elements that mark a message count, as the default keywords do. */
  get hasDefaults(): boolean {
    return this.shared.hasDefaults;
  }

  comment(text: string): void {
    const { comments } = this.shared.sink;
    if (this.commented) this.dropComments();
    comments.clear();
    for (const line of text.trim().split("\n")) comments.add(line, 0);
    for (const line of listComments(comments.current)) this.comments.push(line);
    comments.clear();
  }

  start(tag: Tag): void {
    if (this.comments.length > 0) this.commented ??= tag;
  }

  end(tag: Tag): void {
    if (!this.commented || this.commented === tag) this.dropComments();
  }

  readScript(tag: Tag, content: Region): void {
    const lang = attributeText(tag, "lang"), type = attributeText(tag, "type") ?? "";
    const name = lang ?? type.replace(/^(?:text|application)\//, "");
    const reader = SCRIPT_READERS.get(name.toLowerCase());
    this.dropComments();
    if (reader) this.readCode(reader, content, "", "");
    // Another `type` stands for data, such as JSON.
    else if (lang !== undefined || name === "coffeescript") this.warnOfLanguage(tag, name, content);
  }

  warnOfLanguage({ name, at }: Tag, language: string, content: Region): void {
    if (content.text.trim() === "") return;
    const message = `this ${name} is in ${quote(language)}, so its messages are not extracted`;
    const hint = "move them to a script in JavaScript or TypeScript, or extract from compiled code";
    this.cursor.warn("unparsed-source", message, at, hint);
  }

  /** The code in markup is read as TypeScript, which takes the expressions of JavaScript too. */
  readStatements(code: Region, before = "", after = ""): void {
    this.readCode(typescriptReader, code, before, after);
  }

  readExpression(code: Region): void {
    this.readStatements(code, "(", ")");
  }

  /** Names and patterns, whose default values may hold messages. */
  readParameters(code: Region): void {
    this.readStatements(code, "(function(", "){})");
  }

  addText({ text, at, context, plural, note, comments }: FoundText): void {
    const line = this.cursor.lineAt(at);
    const part = (text: string): Argument => ({ text, line, comments, formats: NO_CONTEXT });
    this.add({
      context: context ? part(context) : undefined,
      singular: part(text),
      plural: plural ? part(plural) : undefined,
      notes: note ? note.trim().split("\n").map((line) => line.trim()) : undefined,
    }, this.origin);
  }

  add(occurrence: Occurrence, origin: ScannedFile): void {
    const { singular } = occurrence;
    const comments = linkComments(this.comments.concat(listComments(singular.comments)));
    this.dropComments();
    this.shared.sink.add({ ...occurrence, singular: { ...singular, comments } }, origin);
  }

  /** A diagnostic about code, with the column that it has in the file. Its line is the code's `first`. */
  placed(diagnostic: Diagnostic, first = 1): Diagnostic {
    const { line, column } = diagnostic, { at, added } = this.region, { text } = this.cursor;
    if (line !== first || column === undefined) return diagnostic;
    const from = this.counted.at <= at ? this.counted : { at: 0, column: 0 };
    const lineStart = from.at + text.slice(from.at, at).lastIndexOf("\n") + 1;
    const before = countCharacters(text, lineStart, at) + (lineStart > from.at ? 0 : from.column);
    this.counted = { at, column: before };
    return { ...diagnostic, column: before + Math.max(1, column - added) };
  }

  private dropComments(): void {
    this.comments = [];
    this.commented = undefined;
  }

  private readCode(reader: Reader, code: Region, before: string, after: string): void {
    // Most expressions hold no string, and so no message.
    if (!/["'`]/.test(code.text)) return;
    const { sink, readers, tagNames } = this.shared, { file, reference } = this.origin;
    // A comment at the end would swallow what is put after the code.
    const text = before + code.text + (code.text.includes("//") ? "\n" : "") + after;
    const lineOffset = this.cursor.lineAt(code.at) - 1;
    this.region = { at: code.at, added: before.length };
    sink.comments.clear();
    try {
      const source = { file, text, lineOffset, charset: UTF_8, renamings: this.renamings };
      sink.read(readers.get(reader)!, source, reference);
    } catch (error) {
      if (!(error instanceof CatalogError)) throw error;
      throw new CatalogError(error.diagnostics.map((found) => this.placed(found, lineOffset + 1)));
    }
    sink.comments.clear();
    for (const found of findTaggedMessages(code.text, tagNames)) {
      if ("text" in found) this.addText({ ...found, at: code.at + found.at });
      else this.warnOfComputed(found.name, code.at + found.at);
    }
  }

  warnOfComputed(name: string, at: number): void {
    if (!this.shared.sink.settings.warnsOfComputed) return;
    const message = `the text given to ${name} is built at run time, so it cannot be extracted`;
    const hint = "give it constant strings with placeholders, and fill those in afterwards";
    this.cursor.warn("computed-msgid", message, at, hint);
  }
}
