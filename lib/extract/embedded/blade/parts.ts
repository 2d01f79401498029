import { forwardSearch } from "../django/tokens.ts";
import { endOfCode } from "./code_end.ts";

/** A stretch of a template that is more than HTML, without its delimiters. */
export interface Part {
  /** `message` is the text of a `@lang` block. `unclosed` is the opener of what has no `closer`. */
  kind: "code" | "comment" | "verbatim" | "message" | "unclosed";
  start: number;
  end: number;
  /** The directive whose arguments the code is, brackets included. */
  directive?: string;
  closer?: string;
}

const OPENER = new RegExp(
  [
    /\{\{--|@?\{\{|@?\{!!|<\?(?:php\b|=)/,
    /\B@(?<directive>@?\w+(?:::\w+)?)(?<bracket>[ \t]*\()?/,
    /<(?:(?<component>x[-:]|livewire:|flux:)|[a-z/])/,
    /\s(?<attribute>[\w:.-]+)=["']/,
  ].map(({ source }) => source).join("|"),
  "g",
);

/** By opener. An `@` before an echo leaves it to JavaScript. */
const DELIMITED = new Map<string, [Part["kind"], closer: string]>([
  ["{{--", ["comment", "--}}"]],
  ["{{", ["code", "}}"]],
  ["{!!", ["code", "!!}"]],
  ["@{{", ["verbatim", "}}"]],
  ["@{!!", ["verbatim", "!!}"]],
  ["@php", ["code", "@endphp"]],
  ["@verbatim", ["verbatim", "@endverbatim"]],
  ["@lang", ["message", "@endlang"]],
]);

/** Each search for a missing closer may pass the rest of the file. */
const MOST_UNCLOSED = 20;

/** Splits a template as Blade does, for which an opener without its closer is text. */
export function* partsOf(text: string): Generator<Part> {
  const opener = new RegExp(OPENER), find = forwardSearch(text);
  let isInComponent = false, valueEnd = 0, unclosed = 0;
  for (let match; unclosed < MOST_UNCLOSED && (match = opener.exec(text));) {
    const { directive, bracket, component, attribute } = match.groups!;
    const { 0: written, index } = match, start = opener.lastIndex;
    const delimited = DELIMITED.get(written);
    let lacking: string | undefined;
    if (delimited) {
      const [kind, closer] = delimited, end = find(closer, start);
      if (end === text.length) lacking = closer;
      else {
        yield { kind, start, end };
        opener.lastIndex = end + closer.length;
      }
    } else if (bracket && !directive.startsWith("@")) {
      const end = endOfCode(text, start - 1, ")");
      if (end < 0) lacking = ")";
      else {
        yield { kind: "code", start: start - 1, end: opener.lastIndex = end, directive };
        // With an array of values, `@lang` opens a block.
        if (directive === "lang" && text[start] === "[" && find("@endlang", end) < text.length) {
          yield { kind: "message", start: end, end: opener.lastIndex = find("@endlang", end) };
        }
      }
    } else if (written.startsWith("<?")) {
      // A here-document's quotes need not pair up. At the end of the file, no `?>` is needed.
      const sure = find("?>", start) < text.length ? endOfCode(text, start, "?>") : text.length;
      if (sure < 0) unclosed++;
      yield { kind: "code", start, end: opener.lastIndex = sure < 0 ? find("?>", start) : sure };
    } else if (attribute && isInComponent && index >= valueEnd) {
      valueEnd = find(text[start - 1], start);
      // On a plain element, or with two colons, the value is JavaScript.
      if (/^:[^:]/.test(attribute)) yield { kind: "code", start, end: opener.lastIndex = valueEnd };
    } else if (written.startsWith("<") && index >= valueEnd) {
      isInComponent = component !== undefined;
    }
    if (lacking === undefined) continue;
    unclosed++;
    yield { kind: "unclosed", start: index, end: start, closer: lacking };
  }
}
