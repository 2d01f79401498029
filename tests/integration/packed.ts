import { assert } from "@std/assert";
import { existsSync } from "@std/fs";
import { VERSION } from "../../cli/args/help.ts";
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

/** What `deno task test:integration` has packed. */
export const TARBALL = inRepository("dist", `msgkit-gettext-${VERSION}.tgz`);

/** Installs the package as a user would, in a folder that has a package.json. */
export async function installPackage(folder: Workspace, ...others: string[]): Promise<void> {
  Deno.copyFileSync(TARBALL, folder.path("package.tgz"));
  await succeed(folder.root, "npm", "install", "--no-audit", "./package.tgz", ...others);
}

/** The variables of a machine that has all of this one's programs, but has never had Deno. */
export function withoutDeno(folder: Workspace): Record<string, string> {
  const bin = folder.path("machine/bin"), seen = new Set(["deno"]);
  for (const made of [bin, folder.path("machine/lib")]) Deno.mkdirSync(made, { recursive: true });
  for (const place of Deno.env.get("PATH")!.split(":").filter((one) => existsSync(one))) {
    for (const { name } of Deno.readDirSync(place)) {
      if (!seen.has(name)) Deno.symlinkSync(`${place}/${name}`, `${bin}/${name}`);
      seen.add(name);
    }
  }
  return {
    PATH: bin,
    DENO_DIR: folder.path("machine/deno"),
    // npx would find a Deno among the global packages.
    NPM_CONFIG_PREFIX: folder.path("machine"),
  };
}
