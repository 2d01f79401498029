// Where a token stops, given where it starts.

/** The end of what a sticky pattern matches at `start`, or 0 if it does not. */
export function skip(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  pattern.test(text);
  return pattern.lastIndex;
}

/** Any character past ASCII but a blank counts, as does the backslash of an escape. */
export function isNamePart(code: number): boolean {
  if (code > 0x7f) return !/\s/.test(String.fromCharCode(code));
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a || code >= 0x30 && code <= 0x39 ||
    code === 0x5f || code === 0x24 || code === 0x5c;
}

/** The offset of the closing quote, or else of the line's end. */
export function stringStop(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== text[start] && text[at] !== "\n") {
    at += text[at] !== "\\" ? 1 : text.startsWith("\r\n", at + 1) ? 3 : 2;
  }
  return Math.min(at, text.length);
}

/** The offset of the closing `` ` `` or the next `${`, or else of the text's end. */
export function templateStop(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === "`" || text[at] === "$" && text[at + 1] === "{") return at;
    if (text[at] === "\\") at++;
  }
  return text.length;
}

/** The offset of the closing slash, or else of the line's end. */
export function regExpStop(text: string, start: number): number {
  let at = start + 1;
  for (let inClass = false; at < text.length && text[at] !== "\n"; at++) {
    if (text[at] === "/" && !inClass) break;
    if (text[at] === "\\") at++;
    else if (text[at] === "[" || text[at] === "]") inClass = text[at] === "[";
  }
  return at;
}
