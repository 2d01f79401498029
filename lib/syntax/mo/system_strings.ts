import type { MoReader } from "./reader.ts";

/** Ends the list of pairs in a system-dependent string's descriptor. */
export const LAST_SEGMENT = 0xffffffff;

/** Each system-dependent original and translation, with its segments spelled as in a PO file. */
export function readSystemStrings(
  reader: MoReader,
  decode: (bytes: Uint8Array) => string,
): [original: string, translation: string][] {
  if ((reader.word(4) & 0xffff) === 0) return [];
  const nameCount = reader.word(28), namesAt = reader.word(32), count = reader.word(36);
  const originalsAt = reader.word(40), translationsAt = reader.word(44);
  if (count > 0) reader.require(Math.max(originalsAt, translationsAt), 4 * count, "a table");

  const withoutNul = (text: string): string =>
    text.endsWith("\0")
      ? text.slice(0, -1)
      : reader.fail("a system-dependent string lacks its NUL");
  const readName = (index: number): string => {
    if (index >= nameCount) reader.fail(`there is no segment ${index}`);
    const at = namesAt + 8 * index;
    const name = withoutNul(decode(reader.slice(reader.word(at + 4), reader.word(at))));
    return name.length > 1 ? `<${name}>` : name;
  };
  const readString = (pointerAt: number): string => {
    let at = reader.word(pointerAt), text = "";
    for (let offset = reader.word(at);; at += 8) {
      const length = reader.word(at + 4), name = reader.word(at + 8);
      text += decode(reader.slice(offset, length));
      offset += length;
      if (name === LAST_SEGMENT) return withoutNul(text);
      text += readName(name);
    }
  };
  return Array.from({ length: count }, (_, i) => [
    readString(originalsAt + 4 * i),
    readString(translationsAt + 4 * i),
  ]);
}
