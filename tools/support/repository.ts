import { fromFileUrl, join } from "@std/path";

const ROOT: string = fromFileUrl(new URL("../../", import.meta.url));

export function inRepository(...names: string[]): string {
  return join(ROOT, ...names);
}

/** Runs this Deno in the repository, and ends the process if it fails. */
export async function runDeno(args: string[]): Promise<void> {
  const { code } = await new Deno.Command(Deno.execPath(), { args, cwd: ROOT }).spawn().status;
  if (code !== 0) Deno.exit(code);
}
