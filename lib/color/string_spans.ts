import type { FormatName } from "../catalog/flags.ts";
import { formatLanguage } from "../format/registry.ts";
import type { StringLine } from "./entries.ts";
import type { Span, StyleClass } from "./spans.ts";

const ESCAPE = /(\\(?:[0-7]{1,3}|[^]))/;
/** Nothing says where an invalid directive ends, so it is taken to run up to its first letter. */
const INVALID_DIRECTIVE = /^[^][!-@[-`{-~]*[A-Za-z]?/u;
const ESCAPE_LETTERS = "abtnvfr";

/** The one character that an escape sequence stands for. */
function unescape(sequence: string): string {
  const code = parseInt(sequence.slice(1), 8), letter = ESCAPE_LETTERS.indexOf(sequence[1]);
  if (!Number.isNaN(code)) return String.fromCharCode(code);
  return letter < 0 ? sequence[1] : String.fromCharCode(7 + letter);
}

/** A stretch of the unescaped string that ends at `end`, and what it is if not plain text. */
interface Stretch {
  end: number;
  classes: readonly StyleClass[];
}

function findStretches(text: string, format: FormatName | undefined, owner: string): Stretch[] {
  const stretches: Stretch[] = [];
  if (format) {
    const dialect = owner.startsWith("msgstr") ? "translation" : "source";
    const { directives, problem } = formatLanguage(format).parse(text, dialect);
    directives.forEach((end, i) =>
      stretches.push({ end, classes: i % 2 ? ["format-directive"] : [] })
    );
    // A problem that lies in a valid directive, such as a clash of types, has no place of its own.
    const offset = problem?.offset ?? -1;
    if (offset >= (directives.at(-1) ?? 0) && offset < text.length) {
      const end = offset + INVALID_DIRECTIVE.exec(text.slice(offset))![0].length;
      stretches.push({ end: offset, classes: [] }, { end, classes: ["invalid-format-directive"] });
    }
  }
  stretches.push({ end: Infinity, classes: [] });
  return stretches;
}

/**
 * The spans between the quotes, for each line of one string. The lines are read together because
 * a directive means something only in the whole string.
 */
export function contentSpans(
  lines: readonly StringLine[],
  format: FormatName | undefined,
  outer: readonly StyleClass[],
): Span[][] {
  // Splitting at a capture group puts the escape sequences at the odd indexes.
  const pieces = lines.map((line) => line.content.split(ESCAPE));
  const text = pieces.flatMap((line) => line.map((piece, i) => i % 2 ? unescape(piece) : piece));
  const stretches = findStretches(text.join(""), format, lines[0].owner);
  let offset = 0, current = 0;
  return pieces.map((line) => {
    const spans: Span[] = [];
    line.forEach((piece, i) => {
      const isEscape = i % 2 === 1;
      for (let at = 0; at < piece.length;) {
        while (stretches[current].end <= offset) current++;
        const { end, classes } = stretches[current];
        const text = isEscape ? piece : piece.slice(at, at + end - offset);
        const inner: StyleClass[] = isEscape ? ["escape-sequence"] : [];
        spans.push({ text, classes: outer.concat(classes, inner) });
        at += text.length;
        offset += isEscape ? 1 : text.length;
      }
    });
    return spans;
  });
}
