// Builds the standalone executables to dist/exe/TARGET/, and a release's files to dist/release/.
//
//   deno task compile [--target TARGET | all]...

import { parseArgs } from "@std/cli/parse-args";
import { join } from "@std/path";
import { COMMAND_NAMES } from "../cli/commands.ts";
import { bundlePath } from "./build.ts";
import { writeArchive, writeChecksums } from "./release/archive.ts";
import { BuildError, embed, verify } from "./release/embed.ts";
import { executableName, EXECUTABLES, TARGETS } from "./release/targets.ts";
import { inRepository } from "./support/repository.ts";

function chosenTargets(words: string[]): readonly string[] {
  const args: { target: string[] } = parseArgs(words, {
    string: ["target"],
    collect: ["target"],
    unknown: (word: string) => {
      throw new BuildError(`unknown argument ${word}; the only option is --target`);
    },
  });
  if (args.target.includes("all")) return TARGETS;
  const unknown = args.target.find((target) => !TARGETS.includes(target));
  if (unknown === undefined) return args.target.length > 0 ? args.target : [Deno.build.target];
  throw new BuildError(
    `unknown target ${unknown}; choose all, or from:\n  ${TARGETS.join("\n  ")}`,
  );
}

/** Nothing reaches dist/ until all of a target's executables are made and verified. */
async function compileTarget(target: string, release: string): Promise<void> {
  const staging = await Deno.makeTempDir();
  try {
    for (const name of EXECUTABLES) {
      const path = join(staging, executableName(name, target));
      await embed(name, target, path);
      await verify(name, target, path);
    }
    const folder = inRepository("dist", "exe", target);
    for (const made of [folder, release]) await Deno.mkdir(made, { recursive: true });
    for (const file of EXECUTABLES.map((name) => executableName(name, target))) {
      await Deno.copyFile(join(staging, file), join(folder, file));
      await writeArchive(join(folder, file), target, release);
    }
    console.log(`built ${folder}`);
  } finally {
    await Deno.remove(staging, { recursive: true });
  }
}

try {
  const release = inRepository("dist", "release");
  for (const target of chosenTargets(Deno.args)) await compileTarget(target, release);
  for (const name of COMMAND_NAMES) {
    await Deno.copyFile(bundlePath(name), join(release, name + ".js"));
  }
  await writeChecksums(release);
} catch (error) {
  if (!(error instanceof BuildError)) throw error;
  console.error(error.message);
  Deno.exit(1);
}
