// A workbook spells a character that XML cannot hold as `_x001B_`.

/** An XML parser would turn a carriage return into a line feed, so that is spelled too. */
export function escapeCellText(text: string): string {
  // LibreOffice also reads fewer than four digits. An escape may supply the closing underscore.
  // deno-lint-ignore no-control-regex
  const unsafe = /[\0-\x08\x0b-\x1f\ufffe\uffff\ud800-\udfff]|_(?=x[\da-f]{1,4}(?:_|[^ -~]))/giu;
  return text.replace(
    unsafe,
    (char) => `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  ).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** Takes the text as an XML parser gives it. */
export function unescapeCellText(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
}
