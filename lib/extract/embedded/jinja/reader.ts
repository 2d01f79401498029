import { UTF_8 } from "../../../charset/utf8.ts";
import type { Occurrence } from "../../core/calls.ts";
import type { Scan } from "../../core/language.ts";
import type { Reader, Sink } from "../../core/reader.ts";
import { createScanner } from "../../core/scan_source.ts";
import type { ExtractSettings } from "../../core/settings.ts";
import { decodeSource, type Source } from "../../core/source.ts";
import { Cursor, withLineFeeds } from "../../lexing/cursor.ts";
import { accountFor, canBe, commentTags } from "../template_message.ts";
import { followCalls } from "./calls.ts";
import { JINJA, piecesOf, warnOpen } from "./pieces.ts";
import { type JinjaOptions, TransBlock } from "./trans_block.ts";

export interface JinjaSettings extends ExtractSettings {
  jinja?: JinjaOptions | undefined;
}

const KEYWORDS = ("_ N_ gettext ugettext dgettext:2 ngettext:1,2 ungettext:1,2 dngettext:2,3 " +
  "pgettext:1c,2 npgettext:1c,2,3").split(" ");

/** Babel flags a text with any one directive, even `% d` in `100% done`. */
const DIRECTIVE =
  /%(?:\(\w*\))?[-#0 +]?(?:\*|[1-9]\d*|0+)?(?:\.(?:\*|\d+))?[hlL]?[diouxXeEfFgGcrs%]/;

interface Comment {
  text: string;
  line: number;
}

/** Jinja's templates, as `pybabel extract` reads them. */
export const jinjaReader: Reader = (sink) => {
  const found: Occurrence[] = [], comments: Comment[] = [], { settings } = sink;
  const scanner = createScanner(
    {
      keywords: KEYWORDS,
      flags: [],
      formats: ["python", "python-brace"],
      extract: (source, scan) => readTemplate(source, scan, sink, found, comments),
    },
    settings,
    { add: (occurrence) => void found.push(occurrence), report: (one) => sink.report(one) },
  );
  const tags = commentTags(settings, []);
  return (source, reference) => {
    found.length = comments.length = 0;
    scanner(source, reference);
    let passed = 0;
    for (const occurrence of found) {
      // A comment goes with the next message, however far, or with one before it on its line.
      let notes: string[] | undefined;
      for (; comments[passed]?.line <= occurrence.singular.line; passed++) {
        notes = notesIn(comments[passed].text, tags) ?? notes;
      }
      const origin = { file: source.file, reference, formats: [] };
      sink.add({ ...occurrence, notes, flags: flagsOf(occurrence) }, origin);
    }
  };
};

function readTemplate(
  source: Source,
  scan: Scan,
  sink: Sink,
  found: Occurrence[],
  comments: Comment[],
): void {
  const text = withLineFeeds(decodeSource(source, source.charset ?? UTF_8));
  const cursor = new Cursor(text, source.file, scan), { jinja = {} }: JinjaSettings = sink.settings;
  let block: TransBlock | undefined;
  for (const piece of piecesOf(cursor, JINJA)) {
    const name = piece.kind === "statement" ? piece.tokens[0]?.text : undefined;
    if (block && name === "endtrans") {
      accountFor(sink, text.slice(block.start, piece.end));
      found.push(block.finish(cursor.lineAt(block.start)));
      block = undefined;
    } else if (block && !block.add(piece)) {
      const message = "a translated block can hold only text, plain variables and one pluralize";
      const hint = "name the value in the tag, as in {% trans name=user.name %}";
      cursor.warn("syntax", message, piece.start, hint);
      block = undefined;
    }
    if (piece.kind === "comment") {
      accountFor(sink, text.slice(piece.start, piece.end));
      comments.push({ text: piece.text, line: cursor.lineAt(piece.start) });
    } else if ("tokens" in piece) {
      followCalls(piece.tokens, cursor);
      if (name === "trans") block = new TransBlock(piece.start, piece.tokens, jinja);
    }
  }
  if (block) warnOpen(cursor, "block", block.start, "{% endtrans %}");
}

/** The lines of a comment that starts with a tag, without the tag. */
function notesIn(comment: string, tags: string[]): string[] | undefined {
  const tag = tags.find((tag) => comment.startsWith(tag));
  if (tag === undefined) return undefined;
  const rest = comment.slice(tag.length).replace(/^:/, "");
  return rest.split("\n").map((line) => line.trim()).filter(Boolean);
}

function flagsOf(occurrence: Occurrence): string[] {
  const { singular, plural } = occurrence;
  const isFormat = !singular.formats.has("python") &&
    [singular, plural].some((form) => form && DIRECTIVE.test(form.text));
  return isFormat && canBe("python", occurrence) ? ["python-format"] : [];
}
