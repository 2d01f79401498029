const SPACE = 0x20;

/** Latin and Cyrillic letters, which are of class AL in every charset. */
function isCommonLetter(code: number): boolean {
  if (code < 0x80) return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
  return code <= 0x24f ? code >= 0xc0 && (code | 0x20) !== 0xf7 : code >= 0x400 && code <= 0x481;
}

/** Whether the character is visible ASCII, and not one of `exceptions`. */
function isAsciiBut(code: number, exceptions: string): boolean {
  return code > SPACE && code < 0x7f && !exceptions.includes(String.fromCharCode(code));
}

/**
 * What the rules of wrap_rules.ts would say about a break at `at`, where a glance tells; otherwise
 * undefined. This settles nearly every place in European text.
 */
export function obviousBreak(text: string, at: number): boolean | undefined {
  const code = text.charCodeAt(at), before = text.charCodeAt(at - 1);
  if (code === SPACE) return false;
  if (before === SPACE) {
    const wordEnd = text.charCodeAt(at - 2);
    const isBetweenWords = (isCommonLetter(wordEnd) || isAsciiBut(wordEnd, "([{")) &&
      (isCommonLetter(code) || isAsciiBut(code, ")]}!?/,.:;"));
    return isBetweenWords || undefined;
  }
  const isInWord = isCommonLetter(before)
    ? code < 0x80 || isCommonLetter(code)
    : isCommonLetter(code)
    ? isAsciiBut(before, "-/|!?}")
    : before < 0x80 && ")]}!?/,.:;'\"-|".includes(text[at]);
  return isInWord ? false : undefined;
}
