import type { Reader } from "../core/reader.ts";
import type { Component } from "./components/component.ts";
import { decodeEntities } from "../../format/pieces/entities.ts";
import { type Attribute, attributeText, findAttribute } from "./components/markup.ts";
import { type MarkupHandler, type Region, type Tag, warnOfOpen } from "./components/markup.ts";
import { componentReader } from "./components/reader.ts";
import { isTranslateElement, TranslateElement } from "./components/translate_element.ts";

export const vueReader: Reader = componentReader({
  keywords: ["$gettext", "$ngettext:1,2", "$pgettext:1c,2", "$npgettext:1c,2,3"],
  handler: (component) => new VueMarkup(component),
});

const decoded = ({ text, at }: Region): Region => ({ text: decodeEntities(text), at });

/** The language of a template that is not HTML. */
function otherLanguage(template: Tag): string | undefined {
  const lang = attributeText(template, "lang");
  return lang && lang !== "html" ? lang : undefined;
}

class VueMarkup implements MarkupHandler {
  private readonly component: Component;
  /** The open block at the top of the file. */
  private block: Tag | undefined;
  /** The open element with `v-pre`, in which nothing is code. */
  private verbatim: Tag | undefined;
  private translated: TranslateElement | undefined;
  /** Spares each later `{{` the search, once one has found no end. */
  private mayInterpolate = true;

  constructor(component: Component) {
    this.component = component;
  }

  readBraces(): void {
    const { cursor } = this.component, { text, at } = cursor;
    cursor.at++;
    if (this.block && !this.verbatim && this.mayInterpolate && text[at + 1] === "{") {
      // Vue takes the first `}}` for the end, even in a string.
      const end = text.indexOf("}}", at + 2);
      this.mayInterpolate = end >= 0;
      if (end < 0) warnOfOpen(cursor, "interpolation", at, "}}");
      else {
        this.component.readExpression(decoded({ text: text.slice(at + 2, end), at: at + 2 }));
        cursor.at = end + 2;
      }
    }
    this.text(text.slice(at, cursor.at));
  }

  start(tag: Tag): boolean {
    const { component } = this;
    if (tag.depth === 0) return this.startBlock(tag);
    component.start(tag);
    this.translated?.start(tag);
    if (findAttribute(tag, "v-pre")) this.verbatim ??= tag;
    if (!this.verbatim) {
      if (component.hasDefaults && isTranslateElement(tag)) {
        this.translated ??= new TranslateElement(tag);
      }
      for (const attribute of tag.attributes) this.readDirective(attribute);
    }
    return tag.name === "script" || tag.name === "style";
  }

  rawText(tag: Tag, content: Region): void {
    if (tag.depth > 0) this.text(content.text);
    else if (tag.name === "script") this.component.readScript(tag, content);
    else if (tag.name === "template") {
      this.component.warnOfLanguage(tag, otherLanguage(tag)!, content);
    }
  }

  end(tag: Tag): void {
    if (tag === this.translated?.tag) {
      const message = this.translated.message();
      if (message.text !== "") this.component.addText(message);
      this.translated = undefined;
    }
    this.translated?.end(tag);
    if (tag === this.verbatim) this.verbatim = undefined;
    if (tag === this.block) this.block = undefined;
    this.component.end(tag);
  }

  text(text: string): void {
    this.translated?.text(text);
  }

  comment(text: string): void {
    this.component.comment(text);
  }

  private startBlock(tag: Tag): boolean {
    // A comment above a block, such as a licence, is about no message.
    this.component.end(tag);
    this.block = tag;
    if (tag.name !== "template") return true;
    if (findAttribute(tag, "src")) {
      const message = "this template is in another file, so its messages are not extracted";
      this.component.cursor.warn("unparsed-source", message, tag.at, "move it into the component");
    }
    return otherLanguage(tag) !== undefined;
  }

  private readDirective({ name, value }: Attribute): void {
    const { component } = this, directive = /^(?:v-[^:.]+|[:.@#])/.exec(name.text)?.[0];
    if (!directive) return;
    const open = name.text.indexOf("[") + 1, close = name.text.lastIndexOf("]");
    if (open > 0 && close > open) {
      component.readExpression({ text: name.text.slice(open, close), at: name.at + open });
    }
    const code = decoded(value);
    if (directive === "v-for") this.readLoop(code);
    else if (directive === "v-slot" || directive === "#") component.readParameters(code);
    else if (directive !== "v-on" && directive !== "@") component.readExpression(code);
    // A handler is statements, unless it would be misread as such.
    else if (/^\s*(?:\{|(?:async\s+)?function\b)/.test(code.text)) component.readExpression(code);
    else component.readStatements(code);
  }

  /** `item in items`, or `({ name }, index) of items`. */
  private readLoop({ text, at }: Region): void {
    const split = text.search(/\s(?:in|of)\s/), start = split < 0 ? 0 : split + 3;
    const names = text.slice(0, Math.max(0, split));
    if (names.trimStart()[0] === "(") {
      this.component.readStatements({ text: names, at }, "(function", "{})");
    } else this.component.readParameters({ text: names, at });
    this.component.readExpression({ text: text.slice(start), at: at + start });
  }
}
