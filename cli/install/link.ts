import { escapeControls } from "../../lib/catalog/diagnostic.ts";
import type { Command } from "../args/command.ts";
import { executableLinks, installLinks, launcherLinks } from "./install_links.ts";
import { usageError } from "../../lib/options/arguments.ts";
import { writeStdout } from "../io/streams.ts";
import { host } from "../host/current.ts";

/** The command that installs these names. */
export const linkCommand = (names: readonly string[]): Command => ({
  name: "msgkit link",
  usage: "[OPTION]... DIR",
  summary: "Put every command into DIR, under its own name.",
  groups: [{
    title: "Options",
    options: [{ name: "force", short: "f", help: "replace files that are not msgkit's" }],
  }],
  notes: ["The commands refer to this msgkit, so leave it where it is. DIR is made if need be."],
  run(args) {
    if (args.operands.length !== 1) throw usageError("give one folder, such as ~/.local/bin");
    const { isStandalone, executable, module } = host.program, [folder] = args.operands;
    if (!isStandalone && /^file:.*\.ts$/.test(module())) {
      throw usageError(
        "the source cannot be linked",
        "run deno task build, then dist/bin/msgkit link",
      );
    }
    const links = isStandalone
      ? executableLinks(names, executable())
      : launcherLinks(names, module());
    installLinks(links, folder, args.has("force"));
    writeStdout(`${escapeControls(folder)} now has ${names.join(", ")}\n`);
  },
});
