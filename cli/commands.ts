import type { Command } from "./args/command.ts";

type Loader = () => Promise<Command>;

/** The commands that also exist under their own names. Each is loaded only when it runs. */
export const TOOLS: ReadonlyMap<string, Loader> = new Map<string, Loader>([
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
]);

/** Every name that a launcher or an executable can have. */
export const COMMAND_NAMES: readonly string[] = [...TOOLS.keys(), "msgkit"];

/** The commands that are reached only as `msgkit NAME`. */
export const SUBCOMMANDS: ReadonlyMap<string, Loader> = new Map<string, Loader>([
  ["init", async () => (await import("./project/init/command.ts")).init],
  ["extract", async () => (await import("./project/extract.ts")).extract],
  ["update", async () => (await import("./project/update.ts")).update],
  ["compile", async () => (await import("./project/compile.ts")).compile],
  ["check", async () => (await import("./project/check.ts")).check],
  ["status", async () => (await import("./project/status/command.ts")).status],
  ["merge-driver", async () => (await import("./project/merge_driver.ts")).mergeDriver],
  ["link", async () => (await import("./install/link.ts")).linkCommand(COMMAND_NAMES)],
]);
