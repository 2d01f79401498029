// XML 1.0 cannot hold most control characters, even as references. Each travels as an inline code
// whose text is its name, like `[U+001B]`. Tools keep a code's text more surely than its attributes.

export const UNWRITABLE = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export const CHARACTER_NAME = /\[U\+[\dA-F]{4}\]/g;

export function characterName(char: string): string {
  return `[U+${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}]`;
}

/** Undefined unless the whole text names a character that XML cannot hold. */
export function namedCharacter(text: string): string | undefined {
  const char = String.fromCharCode(parseInt(text.slice(3, 7), 16));
  return characterName(char) === text && char.search(UNWRITABLE) === 0 ? char : undefined;
}

/** Parsers take a bare CR for a line feed, and some take NEL and the line separator for one too. */
export function escapeText(text: string): string {
  return text.replace(UNWRITABLE, characterName).replace(/[&<>\r\x85\u2028]/g, reference);
}

export function escapeAttribute(text: string): string {
  return escapeText(text).replace(/["\t\n]/g, reference);
}

function reference(char: string): string {
  return `&${["amp", "lt", "gt", "quot"]['&<>"'.indexOf(char)] ?? "#" + char.charCodeAt(0)};`;
}
