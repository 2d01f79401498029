/** Matches text that is not pure ASCII. */
export const NON_ASCII = /[\x80-\uffff]/;

/** Orders two strings as their UTF-8 bytes would be ordered, which `<` does not. */
export function compareCodePoints(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) {
    const x = a.charCodeAt(i), y = b.charCodeAt(i);
    if (x !== y) return x >= 0xd800 && y >= 0xd800 ? liftSurrogate(x) - liftSurrogate(y) : x - y;
  }
  return a.length - b.length;
}

function liftSurrogate(unit: number): number {
  return unit < 0xe000 ? unit + 0x10000 : unit;
}

/** The number of code points between two offsets. */
export function countCharacters(text: string, start: number, end: number): number {
  let count = 0;
  for (let i = start; i < end; i += text.codePointAt(i)! > 0xffff ? 2 : 1) count++;
  return count;
}
