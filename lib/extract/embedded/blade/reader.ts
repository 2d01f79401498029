import { CatalogError, type Diagnostic } from "../../../catalog/diagnostic.ts";
import { UTF_8 } from "../../../charset/utf8.ts";
import { parseKeyword } from "../../core/keywords.ts";
import type { CommentLines } from "../../core/literal.ts";
import { Places } from "../../core/places.ts";
import type { Reader } from "../../core/reader.ts";
import { createScanner } from "../../core/scan_source.ts";
import { decodeSource } from "../../core/source.ts";
import { php } from "../../languages/php/language.ts";
import { withLineFeeds } from "../../lexing/cursor.ts";
import {
  accountFor,
  addComment,
  argumentOf,
  hasCommentTag,
  withOwnComments,
} from "../template_message.ts";
import { partsOf } from "./parts.ts";

const KEYWORDS = ["__", "trans", "trans_choice"];

/** Stands for Laravel's own marks, whose names `lang`, `choice` and `get` are too common for keywords. */
const BUILT_IN = "blade_translate";
const FACADE = /\bLang::(?:get|choice)(?=\()/g;

/** Laravel's Blade. PHP's reader takes each piece of code, and a directive as a call of its name. */
export const bladeReader: Reader = (sink) => {
  const keywords = [...sink.settings.keywords ?? [], BUILT_IN];
  const names = new Set(keywords.concat(php.keywords, KEYWORDS).map((one) => parseKeyword(one)[0]));
  /** How far the first line of the code that is being read stands to the right in the file. */
  let shift = 0;
  /** The comment from before that code, until a message takes it. */
  let waiting: CommentLines;
  const placed = (found: Diagnostic): Diagnostic =>
    found.line === 1 && found.column
      ? { ...found, column: Math.max(1, found.column + shift) }
      : found;
  const codeReader: Reader = () => {
    const scanner = createScanner(
      { ...php, keywords: php.keywords.concat(KEYWORDS) },
      { ...sink.settings, keywords },
      {
        add(found, origin) {
          waiting = undefined;
          sink.add(found, origin);
        },
        report: (found) => sink.report(placed(found)),
        commentTags: sink.commentTags,
      },
      sink.comments,
    );
    return (source, reference) => {
      const { comments } = sink, code = decodeSource(source);
      const hasOwnNote = /\/[/*]|#/.test(code) && hasCommentTag(sink, code);
      waiting = comments.current;
      if (hasOwnNote) comments.clear();
      try {
        scanner(source, reference);
        // The code's other comments must not pile up under the one that waits.
        if (!hasOwnNote || !comments.current) comments.current = waiting;
      } catch (error) {
        throw error instanceof CatalogError
          ? new CatalogError(error.diagnostics.map(placed))
          : error;
      }
    };
  };
  return (source, reference) =>
    withOwnComments(sink, () => {
      const { file, charset = UTF_8 } = source, text = withLineFeeds(decodeSource(source, charset));
      const places = new Places(text);
      for (const { kind, start, end, directive, closer } of partsOf(text)) {
        const content = text.slice(start, end), { line, column } = places.at(start);
        if (kind === "comment") addComment(sink, content, line);
        else if (kind === "verbatim") accountFor(sink, content);
        else if (kind === "unclosed") {
          const message = `this ${content} is still open at the end of the file`;
          const hint = `close it with ${closer}`;
          sink.report({ severity: "warning", code: "syntax", message, hint, file, line, column });
        } else if (kind === "message") {
          const singular = { ...argumentOf(content.trim(), line), comments: sink.comments.current };
          sink.add({ singular }, { file, reference, formats: php.formats });
          sink.comments.clear();
        } else {
          const name = directive === "lang" || directive === "choice" ? BUILT_IN : directive ?? "";
          // `@name (it's text)` is no directive, and arguments without a call have no message.
          if (directive && !names.has(name) && !content.includes("(", 1)) continue;
          const opening = "<?=" + name, code = opening + content.replace(FACADE, BUILT_IN);
          shift = column - 1 - opening.length;
          sink.read(codeReader, { file, text: code, charset, lineOffset: line - 1 }, reference);
        }
      }
    });
};
