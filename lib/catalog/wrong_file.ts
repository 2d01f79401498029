import { catalogError, type Diagnostic } from "./diagnostic.ts";

export const MO_MAGIC = 0x950412de;

/** Whether the bytes start like an MO file of either byte order. */
export function hasMoMagic(bytes: Uint8Array): boolean {
  if (bytes.length < 4) return false;
  const view = new DataView(bytes.buffer, bytes.byteOffset, 4);
  return view.getUint32(0, true) === MO_MAGIC || view.getUint32(0, false) === MO_MAGIC;
}

/** Refuses bytes that no text reader can make sense of. Apply the byte order mark first. */
export function rejectBinary(bytes: Uint8Array, file: string | undefined): void {
  if (hasMoMagic(bytes)) {
    throw catalogError("mo-given-as-text", "this is a compiled MO file, not a text catalog", {
      file,
      hint: "msgunfmt turns an MO file back into a PO file",
    });
  }
  if (bytes.length >= 4 && (bytes[0] === 0 && bytes[2] === 0 || bytes[1] === 0 && bytes[3] === 0)) {
    throw catalogError("binary-file", "the file is binary, or UTF-16 without a byte order mark", {
      file,
      hint: "save the file as UTF-8",
    });
  }
}

/** Whether a git conflict marker stands at `at`, the start of a line. */
export function isConflictMarker(text: string, at: number): boolean {
  return /^(?:<{7}|={7}|>{7}|\|{7})(?:\s|$)/.test(text.slice(at, at + 8));
}

export function conflictMarkerError(file: string | undefined, line: number): Diagnostic {
  return {
    severity: "error",
    code: "conflict-marker",
    message: "the file holds an unresolved git conflict",
    hint: "keep one side, and delete the <<<<<<<, ======= and >>>>>>> lines",
    file,
    line,
    column: 1,
  };
}
