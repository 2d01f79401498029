import type { Catalog } from "../../../catalog/catalog.ts";
import type { ReadOptions } from "../../../catalog/diagnostic.ts";
import { findHeader } from "../../../catalog/header.ts";
import { charsetOf } from "../../../charset/catalog_charset.ts";
import { UTF_8 } from "../../../charset/utf8.ts";

/**
 * GNU reads the header's comments before it knows the charset. Where one ends in a character whose
 * second byte is a backslash, it sees a continued line. The commands that promise GNU's bytes do the
 * same to the header, in place, and say so.
 */
export function joinHeaderComments({ messages }: Catalog, { file, onWarning }: ReadOptions): void {
  const header = findHeader(messages), charset = charsetOf(messages);
  if (!header || charset === UTF_8) return;
  const joined: string[] = [];
  let head = "";
  header.comments.forEach((comment, index) => {
    const line = head === "" ? comment : `${head}#${comment && " "}${comment}`;
    const bytes = charset.encode(comment);
    const continues = bytes.at(-1) === 0x5c && !comment.endsWith("\\") &&
      index + 1 < header.comments.length;
    head = continues
      ? line.slice(0, line.length - comment.length) + charset.decode(bytes.subarray(0, -1))
      : "";
    if (!continues) joined.push(line);
  });
  if (joined.length === header.comments.length) return;
  header.comments = joined;
  onWarning?.({
    severity: "warning",
    code: "comment-joined",
    message: `a comment above the header ends in a ${charset.name} character whose second byte ` +
      "is a backslash; as in GNU gettext, it loses that byte and joins the next line",
    hint: "end the comment with a space",
    file,
    line: header.line,
  });
}
