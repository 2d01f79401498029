/** Matches text that is not pure ASCII. */
export const NON_ASCII = /[\x80-\uffff]/;

/** The number of code points between two offsets. */
export function countCharacters(text: string, start: number, end: number): number {
  let count = 0;
  for (let i = start; i < end; i += text.codePointAt(i)! > 0xffff ? 2 : 1) count++;
  return count;
}

/** Such as `1 error` or `2 errors`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Such as `a, b and 3 more`. */
export function someOf(names: string[], most: number): string {
  const more = names.length - most;
  return names.slice(0, most).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

/** The items of a list that commas or white space separate. */
export function splitList(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}
