import { CatalogError, catalogError } from "../../lib/catalog/diagnostic.ts";

/** Words an operating system's error for users. Errors of ours pass through. */
export function fileError(action: "read" | "write", file: string, error: unknown): unknown {
  if (error instanceof CatalogError || error instanceof Deno.errors.NotCapable) return error;
  const [cause, hint] = explain(action, error);
  const code = action === "read" ? "cannot-read" : "cannot-write";
  return catalogError(code, `cannot ${action}: ${cause}`, { file, hint });
}

function explain(action: "read" | "write", error: unknown): [cause: string, hint?: string] {
  const { NotFound, IsADirectory, PermissionDenied } = Deno.errors;
  if (error instanceof NotFound) {
    return action === "read" ? ["no such file"] : ["no such directory", "create it first"];
  }
  if (error instanceof IsADirectory) return ["it is a directory", "a file is needed here"];
  if (error instanceof PermissionDenied) {
    const needed = action === "read"
      ? "the file is readable"
      : "the file and its folder are writable";
    return ["permission denied", `check that ${needed}`];
  }
  // Deno adds the error's number and the call that failed.
  const cause = (error instanceof Error ? error.message : String(error)).split(" (os error")[0];
  return [cause.charAt(0).toLowerCase() + cause.slice(1)];
}
