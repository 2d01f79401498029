import type { FormatName } from "../../../catalog/flags.ts";
import type { Charset } from "../../../charset/charset.ts";
import type { Dialect } from "../../../format/language.ts";
import { formatLanguage } from "../../../format/registry.ts";
import type { Escaper } from "../write/escape.ts";
import { byteLength } from "../write/comments.ts";

/** In a C directive a space can only be a flag, and so follows one of these. */
const BEFORE_C_SPACE_FLAG = "%$#0+- 'I";

/** Keeps line breaks out of the format directives of one string, parsing it only if need be. */
export class DirectiveGuard {
  /** For each offset of the escaped string, 1 if it is inside a directive. */
  private marks: Uint8Array | undefined = undefined;

  constructor(
    private readonly text: string,
    private readonly format: FormatName,
    private readonly dialect: Dialect,
    private readonly charset: Charset,
    private readonly escape: Escaper,
  ) {}

  /** Whether `at` is inside a directive. `segment` starts at `offset` in the escaped string. */
  protects(segment: string, at: number, offset: number): boolean {
    if (this.format === "c" && segment[at - 1] === " ") {
      if (!BEFORE_C_SPACE_FLAG.includes(segment[at - 2])) return false;
    }
    return (this.marks ??= this.markDirectives())[offset + at] === 1;
  }

  private markDirectives(): Uint8Array {
    const { text, dialect, charset, escape } = this, language = formatLanguage(this.format);
    const spans = language.unbreakable?.(text, dialect, (part) => byteLength(part, charset)) ??
      language.parse(text, dialect).directives;
    let length = 0;
    const bounds = spans.map((end, i) =>
      length += escape(text.slice(spans[i - 1] ?? 0, end)).length
    );
    const marks = new Uint8Array(length);
    for (let i = 0; i < bounds.length; i += 2) marks.fill(1, bounds[i] + 1, bounds[i + 1]);
    return marks;
  }
}
