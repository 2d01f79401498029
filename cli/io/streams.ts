import { fileError } from "./file_error.ts";

interface Writer {
  writeSync(bytes: Uint8Array): number;
}

export function toBytes(content: string | Uint8Array): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Repeats a call on a stream that the parent process left non-blocking, until it is ready. */
export function whenReady<Result>(call: () => Result): Result {
  for (;;) {
    try {
      return call();
    } catch (error) {
      if (!(error instanceof Deno.errors.WouldBlock)) throw error;
      sleep(1);
    }
  }
}

/** `writeSync` may write less than it is given. */
export function writeAll(writer: Writer, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) {
    done += whenReady(() => writer.writeSync(bytes.subarray(done)));
  }
}

export function isClosedPipe(error: unknown): boolean {
  return error instanceof Deno.errors.BrokenPipe;
}

export function writeStdout(content: string | Uint8Array): void {
  try {
    writeAll(Deno.stdout, toBytes(content));
  } catch (error) {
    throw isClosedPipe(error) ? error : fileError("write", "<stdout>", error);
  }
}

export function writeStderr(content: string | Uint8Array): void {
  try {
    writeAll(Deno.stderr, toBytes(content));
  } catch {
    // There is nowhere left to report this, and the work itself can go on.
  }
}

/** Whether a person is watching the stream, on a terminal that shows colour, and wants it. */
export function wantsColor(stream: { isTerminal(): boolean }): boolean {
  return stream.isTerminal() && !Deno.env.get("NO_COLOR") && Deno.env.get("TERM") !== "dumb";
}
