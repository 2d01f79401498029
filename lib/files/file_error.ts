import { CatalogError, catalogError } from "../catalog/diagnostic.ts";
import { errorCode, isInvalidName, isRefusal } from "./disk.ts";

export const SIZE_LIMIT = 256 * 1024 * 1024;

export function tooLargeError(file: string): CatalogError {
  const hint = "split the catalog into several domains";
  return catalogError("too-large", "the file is above the limit of 256 MiB", { file, hint });
}

/** Words an operating system's error for users. Ours, and Deno's for a permission, pass through. */
export function fileError(action: "read" | "write", file: string, error: unknown): unknown {
  if (error instanceof CatalogError || isRefusal(error)) return error;
  const [cause, hint] = explain(action, error);
  const code = action === "read" ? "cannot-read" : "cannot-write";
  return catalogError(code, `cannot ${action}: ${cause}`, { file, hint });
}

function explain(action: "read" | "write", error: unknown): [cause: string, hint?: string] {
  const code = errorCode(error);
  if (action === "write" && isInvalidName(error)) {
    return ["Windows does not allow this name", 'leave out * ? " < > and |'];
  }
  if (code === "ENOENT") {
    return action === "read" ? ["no such file"] : ["no such directory", "create it first"];
  }
  if (code === "EISDIR") return ["it is a directory", "a file is needed here"];
  if (code === "EACCES") {
    const needed = action === "read"
      ? "the file is readable"
      : "the file and its folder are writable";
    return ["permission denied", `check that ${needed}`];
  }
  // Deno and Node add the error's number and the call that failed.
  const text = error instanceof Error ? error.message : String(error);
  const cause = /^E[A-Z]+: ([^,]*)/.exec(text)?.[1] ?? text.split(" (os error")[0];
  return [cause.charAt(0).toLowerCase() + cause.slice(1)];
}
