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
