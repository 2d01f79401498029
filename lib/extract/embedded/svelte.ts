import type { Reader } from "../core/reader.ts";
import { type CodeToken, codeTokens } from "./components/code_tokens.ts";
import type { Component } from "./components/component.ts";
import { decodeEntities } from "../../format/pieces/entities.ts";
import { type Attribute, attributeText, findAttribute } from "./components/markup.ts";
import { type MarkupHandler, type Region, type Tag, warnOfOpen } from "./components/markup.ts";
import { componentReader } from "./components/reader.ts";
import { constantOf } from "./components/tagged_messages.ts";

export const svelteReader: Reader = componentReader({
  keywords: ["$_", "$t", "$gettext", "$ngettext:1,2", "$pgettext:1c,2", "$npgettext:1c,2,3"],
  tagNames: {
    tags: ["$t", "gt", "msg"],
    descriptors: ["$t", "gt", "msg"],
    plurals: ["$plural", "gPlural", "msgPlural"],
  },
  hasStores: true,
  handler: (component) => new SvelteMarkup(component),
});

/** What stands before the code in braces: a block's or tag's name, or a spread's dots. */
const INTRODUCER = /\s*(:else\s+if\b|[#:@]\w+|\/\w+(?=\s*\})|\.\.\.)?/y;

function slice({ text, at }: Region, start: number, end?: number): Region {
  return { text: text.slice(start, end), at: at + start };
}

/** The tokens outside all brackets, without the names of properties. */
function outerTokens({ text }: Region): CodeToken[] {
  const tokens: CodeToken[] = [];
  let previous = "";
  for (const token of codeTokens(text)) {
    if (token.depth === 0 && previous !== ".") tokens.push(token);
    previous = token.text;
  }
  return tokens;
}

/** The value of an attribute, unless it depends on the running code. */
function constantValue({ value, code }: Attribute): string | undefined {
  if (code.length === 0) return decodeEntities(value.text);
  return code[0].text.length + 2 === value.text.length ? constantOf(code[0].text) : undefined;
}

class SvelteMarkup implements MarkupHandler {
  private readonly component: Component;

  constructor(component: Component) {
    this.component = component;
  }

  readBraces(): void {
    this.readBraced(this.readCodeInTag());
  }

  readCodeInTag(): Region {
    const { cursor } = this.component, { text } = cursor, at = ++cursor.at;
    cursor.match(INTRODUCER);
    for (const token of codeTokens(text, cursor.at)) {
      if (token.depth >= 0 || token.text !== "}") continue;
      cursor.at = token.at + 1;
      return { text: text.slice(at, token.at), at };
    }
    cursor.at = text.length;
    warnOfOpen(cursor, "brace", at - 1, "}");
    return { text: "", at };
  }

  start(tag: Tag): boolean {
    const { name, attributes } = tag;
    this.component.start(tag);
    if ((name === "T" || name === "LegacyT") && this.component.hasDefaults) this.readMessage(tag);
    for (const { code } of attributes) for (const braced of code) this.readBraced(braced);
    return name === "script" || name === "style" ||
      name === "template" && (attributeText(tag, "lang") ?? "html") !== "html";
  }

  rawText(tag: Tag, content: Region): void {
    if (tag.name === "script") this.component.readScript(tag, content);
    else if (tag.name === "template") {
      this.component.warnOfLanguage(tag, attributeText(tag, "lang")!, content);
    }
  }

  end(tag: Tag): void {
    this.component.end(tag);
  }

  comment(text: string): void {
    this.component.comment(text);
  }

  /** svelte-i18n-lingui's `<T msg="Click #" ctx="…" cmt="…">`. */
  private readMessage(tag: Tag): void {
    const attributes = ["msg", "ctx", "cmt"].map((name) => findAttribute(tag, name));
    const [msg, ctx] = attributes;
    if (!msg) return;
    const [text, context, note] = attributes.map((found) => found && constantValue(found));
    if (text !== undefined && (!ctx || context !== undefined)) {
      this.component.addText({ text, at: msg.value.at, context, note });
    } else if (text !== undefined || !/^\{[\w$.]*\}$/.test(msg.value.text)) {
      // A plain variable may hold a message that was marked elsewhere.
      this.component.warnOfComputed(tag.name, tag.at);
    }
  }

  private readBraced(braced: Region): void {
    const { component } = this;
    INTRODUCER.lastIndex = 0;
    const [all, introducer] = INTRODUCER.exec(braced.text)!, code = slice(braced, all.length);
    switch (introducer) {
      case "#each":
        return this.readEach(code);
      case "#await":
        return this.readAwait(code);
      case ":then":
      case ":catch":
        return component.readParameters(code);
      case "#snippet":
        return component.readStatements(code, "function ", "{}");
      case "@const":
        return component.readStatements(code, "const ");
      default:
        if (/^(?:const|let)\s/.test(code.text)) return component.readStatements(code);
        return component.readExpression(code);
    }
  }

  /** `items as item, index (key)`. An earlier `as` is TypeScript's. */
  private readEach(code: Region): void {
    const { component } = this, tokens = outerTokens(code);
    const as = tokens.findLast(({ text }) => text === "as");
    if (!as) return component.readExpression(code);
    const key = tokens.find(({ text, at }) => text === "(" && at > as.at);
    component.readExpression(slice(code, 0, as.at));
    component.readParameters(slice(code, as.at + as.text.length, key?.at));
    if (key) component.readExpression(slice(code, key.at));
  }

  /** `promise then value`, or with `catch`. */
  private readAwait(code: Region): void {
    const word = outerTokens(code).find(({ text }) => text === "then" || text === "catch");
    this.component.readExpression(slice(code, 0, word?.at));
    if (word) this.component.readParameters(slice(code, word.at + word.text.length));
  }
}
