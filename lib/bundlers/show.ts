// What every bundler's messages are made of.

import type { Diagnostic } from "../../mod.ts";
import { attemptRead } from "./disk.ts";

export function describe({ file, line, column, message, code, hint }: Diagnostic): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(":");
  return `${place && place + ": "}${message} [${code}]` + (hint ? `\n  hint: ${hint}` : "");
}

export function linesOf(file: string): string[] {
  return decode(attemptRead(file) ?? new Uint8Array()).split(/\r\n?|\n/);
}

/** Only for show, so the platform's decoder is near enough. */
function decode(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  if (!/[\0\ufffd]/.test(text)) return text;
  const marked = { 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]];
  try {
    return new TextDecoder(marked ?? /charset=([\w-]+)/.exec(text)?.[1]).decode(bytes);
  } catch {
    return text;
  }
}
