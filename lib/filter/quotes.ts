// The filters behind the catalogs en@quot and en@boldquot.

/** Makes "this", 'this' and `this' typographic, and with `bold` adds a terminal's codes for that. */
export function curlQuotes(text: string, bold: boolean): string {
  let result = "", copied = 0, open: number | undefined;
  for (const { 0: mark, index } of text.matchAll(/["'`]/g)) {
    if (open === undefined) {
      // An apostrophe within a word opens nothing.
      if (mark !== "'" || index === 0 || " \n".includes(text[index - 1])) open = index;
    } else if (mark === "`") {
      if (text[open] === "`") open = index;
    } else if (mark === "'" || text[open] === '"') {
      if (isQuotation(text, open, index)) {
        const [left, right] = mark === '"' ? "“”" : "‘’", inner = text.slice(open + 1, index);
        result += text.slice(copied, open) + left + (bold ? `\x1b[1m${inner}\x1b[0m` : inner) +
          right;
        copied = index + 1;
      }
      open = undefined;
    }
  }
  return result + text.slice(copied);
}

function isQuotation(text: string, open: number, close: number): boolean {
  if (text[open] === '"') return text[close] === '"' && close > open + 1;
  const after = text[close + 1] ?? "\n";
  return text[open] === "`" || after === " " || after === "\n" && text[open - 1] === " ";
}
