/** A reference taken apart. */
export interface Place {
  file: string;
  line: number | undefined;
}

/** Splits `"file:line"`. Without digits after the last colon, the whole text is the file name. */
export function splitReference(reference: string): Place {
  const end = fileNameEnd(reference);
  const line = end < reference.length ? Number(reference.slice(end + 1)) : undefined;
  return { file: reference.slice(0, end), line };
}

/** Without a pattern, as an update asks this of every reference in every language. */
function fileNameEnd(reference: string): number {
  let at = reference.length - 1;
  while (at >= 0 && reference.charCodeAt(at) >= 0x30 && reference.charCodeAt(at) <= 0x39) at--;
  return at < reference.length - 1 && reference[at] === ":" ? at : reference.length;
}

function fileOf(reference: string): string {
  const file = reference.slice(0, fileNameEnd(reference));
  return file[0] === "." ? file.replace(/^(?:\.\/)+/, "") : file;
}

/** The files that references name, once each. */
export function filesOf(references: readonly string[]): string[] {
  return [...new Set(references.map(fileOf))];
}

/** Whether two lists of references name the same files, on whatever lines. */
export function sameFiles(a: readonly string[], b: readonly string[]): boolean {
  if (a === b) return true;
  let same = 0;
  while (same < a.length && same < b.length && fileOf(a[same]) === fileOf(b[same])) same++;
  if (same === a.length && same === b.length) return true;
  const own = new Set(a.map(fileOf)), others = new Set(b.map(fileOf));
  return own.size === others.size && [...others].every((file) => own.has(file));
}
