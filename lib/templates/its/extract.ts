import type { Node } from "slimdom";
import { createMessage, type Message } from "../../catalog/message.ts";
import type { ItsRules } from "./rules.ts";
import { trimBlanks } from "./text.ts";
import { findUnits, type Unit } from "./units.ts";
import { unmaskReferences } from "./xml/entities.ts";
import { COMMENT, isElement } from "./xml/nodes.ts";
import type { XmlFile } from "./xml/parse.ts";
import { followPointer } from "./xpath.ts";

/**
 * The messages that `rules` find in an XML document, in document order and with repeats.
 *
 * Each message has `line` and no references. `extractedComments` holds its localization note, or
 * else the comments right above it; GNU writes these with or without `--add-comments`.
 *
 * @throws {CatalogError} for a selector that cannot be evaluated.
 */
export function extractXml(
  xml: XmlFile,
  rules: ItsRules,
): Message[] {
  return findUnits(xml, rules).map((unit) => {
    const { node, msgid, context } = unit;
    const note = noteOf(unit);
    return createMessage({
      msgctxt: context || undefined,
      msgid,
      extractedComments: (note ? [note] : commentsAbove(node)).flatMap(splitComment),
      line: xml.lines.get(isElement(node) ? node : node.ownerElement!),
    });
  });
}

function noteOf({ node, traits: { noteRule } }: Unit): string | undefined {
  if (!noteRule?.note) return undefined;
  const { note } = noteRule;
  return "text" in note ? note.text : followPointer(noteRule, note.pointer, node);
}

function commentsAbove(node: Node): string[] {
  const comments: string[] = [];
  for (
    let above = node.previousSibling;
    above?.nodeType === COMMENT;
    above = above.previousSibling
  ) {
    comments.push(above.nodeValue!);
  }
  return comments.reverse();
}

function splitComment(comment: string): string[] {
  const lines = unmaskReferences(comment).split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines.map(trimBlanks);
}
