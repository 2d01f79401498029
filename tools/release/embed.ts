import { denoFlags } from "../../cli/host/deno_flags.ts";
import { bundlePath } from "../build.ts";
import { targetOf } from "./targets.ts";

/** Something that the person building can mend. */
export class BuildError extends Error {}

/** Embeds a command's bundle in Deno's runtime, which is downloaded unless `DENORT_BIN` names it. */
export async function embed(
  name: string,
  target: string,
  output: string,
  env: Record<string, string> = {},
): Promise<void> {
  const options = ["--no-check", "--target", target, "--output", output];
  const args = ["compile", ...denoFlags(name), ...options, bundlePath(name)];
  const result = await new Deno.Command(Deno.execPath(), { args, env: { NO_COLOR: "1", ...env } })
    .output();
  if (!result.success) {
    throw new BuildError(explainFailure(new TextDecoder().decode(result.stderr), target));
  }
}

export function explainFailure(denoOutput: string, target: string): string {
  const said = denoOutput.split("Stack backtrace")[0].trim();
  if (!/denort|base binary/i.test(said)) return `deno compile failed:\n${said}`;
  return `${said}

deno compile could not get denort, the runtime that goes into each executable.
Fetch denort-${target}.zip from the release of Deno ${Deno.version.deno}, unzip it, and run:

    DENORT_BIN=/path/to/denort deno task compile --target ${target}`;
}

/** Refuses an executable that is for another system or, where it can be tried, is not the command. */
export async function verify(name: string, target: string, path: string): Promise<void> {
  const bytes = await Deno.readFile(path);
  const found = targetOf(bytes);
  if (found !== target) {
    throw new BuildError(
      `${name} came out for ${found ?? "an unknown system"}, not ${target}; check DENORT_BIN`,
    );
  }
  const works = target === Deno.build.target
    ? await printsVersion(name, path)
    : !(Deno.env.has("DENORT_BIN") && holdsDenoTools(bytes));
  if (!works) {
    throw new BuildError(
      `the result is not a working ${name}: DENORT_BIN must name denort, not deno`,
    );
  }
}

async function printsVersion(name: string, path: string): Promise<boolean> {
  const { stdout } = await new Deno.Command(path, { args: ["--version"], stdin: "null" }).output();
  return new TextDecoder().decode(stdout).startsWith(`${name} (GNU gettext compatible, msgkit)`);
}

/** Deno itself has the help of its subcommands, which the bare runtime lacks. */
export function holdsDenoTools(executable: Uint8Array): boolean {
  return new TextDecoder("latin1").decode(executable).includes("Create a tarball of the package");
}
