/** Replaces pieces of text in one pass, the longest match first. */
export function substituter(replacements: ReadonlyMap<string, string>): (text: string) => string {
  const keys = [...replacements.keys()];
  const characters = keys.filter((key) => [...key].length === 1);
  const sequences = keys.filter((key) => [...key].length > 1).sort((a, b) => b.length - a.length);
  const choices = [...sequences.map(escapeAll), `[${escapeAll(characters.join(""))}]`];
  const pattern = new RegExp(choices.join("|"), "gu");
  return (text) => text.replace(pattern, (match) => replacements.get(match)!);
}

function escapeAll(text: string): string {
  return Array.from(text, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`).join("");
}
