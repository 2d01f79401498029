// Stands in for `@std/cli/unicode-width` until `deno task use-jsr`, because the repackaging on npm
// lacks that module's table. Import it by that name.

/** How many columns of a terminal a text without control characters takes. */
export function unicodeWidth(text: string): number {
  // Not constants of the module: these take most of a millisecond to set up.
  const wide = /[\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60\p{Emoji_Presentation}]/u;
  const unspaced = /[\p{Mn}\p{Me}\p{Cf}]/u;
  let width = 0;
  for (const char of text) width += unspaced.test(char) ? 0 : wide.test(char) ? 2 : 1;
  return width;
}
