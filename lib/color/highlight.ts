import { classifyLines } from "./classify.ts";
import { DEFAULT_STYLE } from "./default_style.ts";
import { renderHtml } from "./html.ts";
import { type ColorDepth, renderTerminal } from "./terminal.ts";

/** How PO text is coloured. */
export interface HighlightOptions {
  /** Text with terminal control sequences, or a whole HTML page in ASCII. */
  output: "terminal" | "html";
  /** A style sheet to use instead of the default, with the class names of the gettext manual. */
  css?: string | undefined;
  /** How many colours the terminal shows. The default is 16. */
  colorDepth?: ColorDepth | undefined;
}

/** Colours text that `stringifyPo` wrote. Lines in any other shape pass through uncoloured. */
export function highlightPo(text: string, options: HighlightOptions): string {
  const { output, css = DEFAULT_STYLE, colorDepth = 16 } = options;
  const lines = classifyLines(text);
  return output === "html" ? renderHtml(lines, css) : renderTerminal(lines, css, colorDepth);
}
