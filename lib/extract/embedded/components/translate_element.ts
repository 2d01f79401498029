import { decodeEntities } from "../../../format/pieces/entities.ts";
import { attributeText, findAttribute, isVoid, type Tag } from "./markup.ts";
import type { FoundText } from "./tagged_messages.ts";

export function isTranslateElement(tag: Tag): boolean {
  return /^[tT]ranslate$/.test(tag.name) || findAttribute(tag, "v-translate") !== undefined;
}

/** Gathers the content of `<translate>`, or of an element with `v-translate`, as a browser writes it. */
export class TranslateElement {
  readonly tag: Tag;
  private html = "";

  constructor(tag: Tag) {
    this.tag = tag;
  }

  start({ name, attributes }: Tag): void {
    const written = attributes.map(({ name, value }) => ` ${name.text}="${value.text}"`);
    this.html += `<${name}${written.join("")}>`;
  }

  end({ name }: Tag): void {
    if (!isVoid(name)) this.html += `</${name}>`;
  }

  text(text: string): void {
    this.html += text;
  }

  /** A line end and the indentation after it count as one space. */
  message(): FoundText {
    const { tag } = this, html = this.html.trim().replace(/\n[ \t\n]*/g, " ");
    return {
      text: decodeEntities(html).replaceAll("\xa0", "&nbsp;"),
      at: tag.at,
      context: attributeText(tag, "translate-context"),
      plural: attributeText(tag, "translate-plural"),
      note: attributeText(tag, "translate-comment"),
    };
  }
}
