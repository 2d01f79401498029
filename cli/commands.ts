import type { Command } from "./args/command.ts";
import type { ListedCommand } from "./args/overview.ts";

type Loader = () => Promise<Command>;

interface CommandGroup {
  /** Its heading in `msgkit --help`. */
  title: string;
  /** Whether its commands also run without `msgkit` before them. */
  hasOwnNames?: true;
  rows: [word: string, load: Loader][];
}

/** Every command, in the order of the help. Each is loaded only when it is needed. */
const GROUPS: readonly CommandGroup[] = [{
  title: "Project commands",
  rows: [
    ["init", async () => (await import("./project/init/command.ts")).init],
    ["add", async () => (await import("./project/add.ts")).add],
    ["extract", async () => (await import("./project/extract.ts")).extract],
    ["update", async () => (await import("./project/update.ts")).update],
    ["compile", async () => (await import("./project/compile.ts")).compile],
    ["check", async () => (await import("./project/check.ts")).check],
    ["fmt", async () => (await import("./project/fmt.ts")).fmt],
    ["status", async () => (await import("./project/status/command.ts")).status],
    ["rename", async () => (await import("./project/rename.ts")).rename],
    ["diff", async () => (await import("./project/diff/command.ts")).diff],
    ["export", async () => (await import("./project/export.ts")).exportCommand],
    ["import", async () => (await import("./project/import.ts")).importCommand],
    ["merge-driver", async () => (await import("./project/merge_driver.ts")).mergeDriver],
  ],
}, {
  title: "GNU-style commands, which also run under their own names",
  hasOwnNames: true,
  rows: [
    ["msgfmt", async () => (await import("./gnu/msgfmt/msgfmt.ts")).msgfmt],
    ["msgmerge", async () => (await import("./gnu/msgmerge/msgmerge.ts")).msgmerge],
    ["msgen", async () => (await import("./gnu/msgen.ts")).msgen],
    ["msgunfmt", async () => (await import("./gnu/msgunfmt.ts")).msgunfmt],
    ["xgettext", async () => (await import("./gnu/xgettext.ts")).xgettext],
    ["msginit", async () => (await import("./gnu/msginit/msginit.ts")).msginit],
    ["msgcat", async () => (await import("./gnu/msgcat.ts")).msgcat],
    ["msguniq", async () => (await import("./gnu/msguniq.ts")).msguniq],
    ["msgattrib", async () => (await import("./gnu/msgattrib.ts")).msgattrib],
    ["msgconv", async () => (await import("./gnu/msgconv.ts")).msgconv],
    ["msgcmp", async () => (await import("./gnu/msgcmp.ts")).msgcmp],
    ["msggrep", async () => (await import("./gnu/msggrep.ts")).msggrep],
    ["msgcomm", async () => (await import("./gnu/msgcomm.ts")).msgcomm],
    ["msgfilter", async () => (await import("./gnu/msgfilter.ts")).msgfilter],
    ["msgexec", async () => (await import("./gnu/msgexec.ts")).msgexec],
    ["msgofmt", async () => (await import("./gnu/msgofmt.ts")).msgofmt],
  ],
}, {
  title: "Setting up",
  rows: [
    ["link", async () => (await import("./install/link.ts")).linkCommand(COMMAND_NAMES)],
    [
      "completions",
      async () => (await import("./completions/command.ts")).completionsCommand(listCommands),
    ],
  ],
}];

/** The commands that also exist under their own names. */
export const TOOLS: ReadonlyMap<string, Loader> = new Map(
  GROUPS.flatMap(({ hasOwnNames, rows }) => hasOwnNames ? rows : []),
);

/** Every name that a launcher or an executable can have. */
export const COMMAND_NAMES: readonly string[] = [...TOOLS.keys(), "msgkit"];

/** The commands that are reached only as `msgkit NAME`. */
export const SUBCOMMANDS: ReadonlyMap<string, Loader> = new Map(
  GROUPS.flatMap(({ hasOwnNames, rows }) => hasOwnNames ? [] : rows),
);

/** Loads every command, for what describes them all: help, completions and the manual. */
export function listCommands(): Promise<ListedCommand[]> {
  return Promise.all(
    GROUPS.flatMap(({ title, hasOwnNames, rows }) =>
      rows.map(async ([word, load]) => ({
        word,
        group: title,
        hasOwnName: hasOwnNames ?? false,
        command: await load(),
      }))
    ),
  );
}
