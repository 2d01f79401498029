import { writeAll } from "../../lib/files/blocking.ts";
import { fileError } from "../../lib/files/file_error.ts";
import { consoleText } from "./console_text.ts";
import { IS_WINDOWS } from "./paths.ts";

export function toBytes(content: string | Uint8Array): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

export function isClosedPipe(error: unknown): boolean {
  return error instanceof Deno.errors.BrokenPipe;
}

let makeWay: (() => void) | undefined;

/** For a line of progress, which must leave the terminal before anything else is written. */
export function beforeEachOutput(action: () => void): void {
  makeWay = action;
}

function writeStream(stream: typeof Deno.stdout, content: string | Uint8Array): void {
  makeWay?.();
  const needsText = IS_WINDOWS && typeof content !== "string" && stream.isTerminal();
  writeAll(stream, toBytes(needsText ? consoleText(content) : content));
}

export function writeStdout(content: string | Uint8Array): void {
  try {
    writeStream(Deno.stdout, content);
  } catch (error) {
    throw isClosedPipe(error) ? error : fileError("write", "<stdout>", error);
  }
}

export function writeStderr(content: string | Uint8Array): void {
  try {
    writeStream(Deno.stderr, content);
  } catch {
    // There is nowhere left to report this, and the work itself can go on.
  }
}

/** Whether a person is watching the stream, on a terminal that shows colour, and wants it. */
export function wantsColor(stream: { isTerminal(): boolean }): boolean {
  return stream.isTerminal() && !Deno.env.get("NO_COLOR") && Deno.env.get("TERM") !== "dumb";
}
