import { assert } from "@std/assert";
import { inRepository } from "../../tools/support/repository.ts";
import type { Workspace } from "../support/workspace.ts";

export async function succeed(cwd: string, program: string, ...args: string[]): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(program, {
    args,
    cwd,
    env: { NO_COLOR: "1" },
  }).output();
  const [output, messages] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  assert(success, output + messages);
  return program === Deno.execPath() ? output + messages : output;
}

export const deno = (...args: string[]) => succeed(inRepository(), Deno.execPath(), ...args);

/** Packs the library, and installs it as a user would in a folder that has a package.json. */
export async function installPackage(folder: Workspace): Promise<void> {
  await deno("pack", "--allow-dirty", "--output", folder.path("package.tgz"));
  await succeed(folder.root, "npm", "install", "--no-audit", "./package.tgz");
}
