/** A reference taken apart. */
export interface Place {
  file: string;
  line: number | undefined;
}

/** Splits `"file:line"`. Without digits after the last colon, the whole text is the file name. */
export function splitReference(reference: string): Place {
  const colon = reference.lastIndexOf(":");
  const digits = reference.slice(colon + 1);
  return colon >= 0 && /^\d+$/.test(digits)
    ? { file: reference.slice(0, colon), line: Number(digits) }
    : { file: reference, line: undefined };
}

/** The files that references name, once each. */
export function filesOf(references: readonly string[]): string[] {
  return [...new Set(references.map((one) => splitReference(one).file.replace(/^(?:\.\/)+/, "")))];
}

/** Whether two lists of references name the same files, on whatever lines. */
export function sameFiles(a: readonly string[], b: readonly string[]): boolean {
  if (a === b || a.length === b.length && a.every((one, at) => onlyLineDiffers(one, b[at]))) {
    return true;
  }
  const files = new Set(filesOf(a)), others = filesOf(b);
  return files.size === others.length && others.every((file) => files.has(file));
}

function onlyLineDiffers(a: string, b: string): boolean {
  return a === b || splitReference(a).file === splitReference(b).file;
}
