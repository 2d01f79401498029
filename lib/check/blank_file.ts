import type { Diagnostic } from "../catalog/diagnostic.ts";

/** Whether a file has nothing but white space and a byte order mark. */
export function isBlankFile(content: string | Uint8Array): boolean {
  return typeof content === "string"
    ? content.trim() === ""
    : content.every((byte) => byte <= 0x20 || [0xef, 0xbb, 0xbf, 0xfe, 0xff].includes(byte));
}

export function emptyFileWarning(file: string | undefined, outcome: string): Diagnostic {
  const hint = "if it had translations, restore it from version control";
  const message = `the file is empty, so ${outcome}`;
  return { severity: "warning", code: "empty-catalog", message, hint, file };
}
