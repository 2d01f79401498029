import type { Line, StyleClass } from "./spans.ts";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

/** The result is ASCII, so the page is right in whatever charset it is saved. */
function escapeText(text: string): string {
  return text.replace(/[&<>"]|[^\t -~]/gu, (char) => {
    // HTML has no way to spell a raw byte.
    return ENTITIES[char] ?? `&#${char.isWellFormed() ? char.codePointAt(0) : 0xfffd};`;
  });
}

/** With `<` as a CSS escape, nothing in a style sheet can end its element. */
function escapeStyle(css: string): string {
  return css.replace(/<|[^\0-~]/gu, (char) => `\\${char.codePointAt(0)!.toString(16)} `);
}

function renderLine(line: Line): string {
  let html = "", open: readonly StyleClass[] = [];
  for (const { text, classes } of line) {
    if (text === "") continue;
    let shared = 0;
    while (shared < open.length && open[shared] === classes[shared]) shared++;
    html += "</span>".repeat(open.length - shared);
    for (const name of classes.slice(shared)) html += `<span class="${name}">`;
    html += escapeText(text);
    open = classes;
  }
  return html + "</span>".repeat(open.length);
}

/** A whole page. */
export function renderHtml(lines: Iterable<Line>, css: string): string {
  // A parser drops the newline that directly follows <pre>, so a leading blank line survives.
  return `<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<title>PO file</title>
<style>
${escapeStyle(css).trim()}
</style>
</head>
<body>
<pre>
${Array.from(lines, renderLine).join("\n")}</pre>
</body>
</html>
`;
}
