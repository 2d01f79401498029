import { writeAll } from "../../lib/files/blocking.ts";
import { errorCode } from "../../lib/files/disk.ts";
import { fileError } from "../../lib/files/file_error.ts";
import { host } from "../host/current.ts";
import type { Stream, Writer } from "../host/host.ts";
import { consoleText } from "./console_text.ts";
import { IS_WINDOWS } from "./paths.ts";

export function toBytes(content: string | Uint8Array): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

export function isClosedPipe(error: unknown): boolean {
  return errorCode(error) === "EPIPE";
}

let makeWay: (() => void) | undefined;

/** For a line of progress, which must leave the terminal before anything else is written. */
export function beforeEachOutput(action: () => void): void {
  makeWay = action;
}

function writeStream(stream: Writer, content: string | Uint8Array): void {
  makeWay?.();
  const needsText = IS_WINDOWS && typeof content !== "string" && stream.isTerminal();
  writeAll(stream, toBytes(needsText ? consoleText(content) : content));
}

export function writeStdout(content: string | Uint8Array): void {
  try {
    writeStream(host.stdout, content);
  } catch (error) {
    throw isClosedPipe(error) ? error : fileError("write", "<stdout>", error);
  }
}

export function writeStderr(content: string | Uint8Array): void {
  try {
    writeStream(host.stderr, content);
  } catch {
    // There is nowhere left to report this, and the work itself can go on.
  }
}

/** Whether a person is watching the stream, on a terminal that shows colour, and wants it. */
export function wantsColor(stream: Stream): boolean {
  return stream.isTerminal() && !host.env.get("NO_COLOR") && host.env.get("TERM") !== "dumb";
}
