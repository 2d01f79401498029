import { splitFlagLine } from "../../catalog/flags.ts";
import { createMessage, type Message } from "../../catalog/message.ts";
import { noAnnotations } from "../po/read/comment.ts";
import { beforeNul, skipAny, trimEndOf } from "../properties/pair_source.ts";

/** The trimmed lines of a comment, given what stands between its delimiters. */
export function commentLines(body: string, isBlock: boolean): string[] {
  const text = isBlock ? trimEndOf(body.slice(skipAny(body, "*", 0)), "*") : body;
  return text.split("\n").map((line) => trimEndOf(line.slice(skipAny(line, " \t", 0)), " \t"));
}

/** What the comments before and inside one entry say about it. */
export class EntryComments {
  isMarkedUntranslated = false;
  private obsolete = false;
  private readonly annotations = noAnnotations();
  private readonly flagWords: string[] = [];

  add(commentLine: string): void {
    const { comments, extractedComments, references } = this.annotations;
    const line = beforeNul(commentLine);
    if (line === "Flag: untranslated") {
      this.isMarkedUntranslated = true;
      this.flagWords.push("fuzzy");
    } else if (line === "Flag: unmatched") this.obsolete = true;
    else if (line.startsWith("Flag: ")) this.flagWords.push(line.slice("Flag: ".length));
    else if (line.startsWith("Comment: ")) extractedComments.push(line.slice("Comment: ".length));
    else {
      const reference = readReference(line);
      if (reference === undefined) comments.push(line);
      else references.push(reference);
    }
  }

  /** Call at the key: gettext reads the flags before it as one line, and ignores later ones. */
  settleFlags(): void {
    this.annotations.flags = splitFlagLine(this.flagWords.join(", "));
  }

  toMessage(msgid: string, value: string): Message {
    return createMessage({ ...this.annotations, msgid, msgstr: [value], obsolete: this.obsolete });
  }
}

/** Reads `File: name:12`. gettext takes the `:-1` that it writes for no line as a plain comment. */
function readReference(line: string): string | undefined {
  const label = "File: ", colon = line.lastIndexOf(":");
  const digits = line.slice(colon + 1);
  if (!line.startsWith(label) || colon < label.length || !/^\d+$/.test(digits)) return undefined;
  return line.slice(label.length, colon + 1) + (digits.replace(/^0+/, "") || "0");
}
