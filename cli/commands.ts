import type { Command } from "./support/command.ts";

type Loader = () => Promise<Command>;

/** The commands that also exist under their own names. Each is loaded only when it runs. */
export const TOOLS: ReadonlyMap<string, Loader> = new Map<string, Loader>([
  ["msgfmt", async () => (await import("./msgfmt.ts")).msgfmt],
  ["msgmerge", async () => (await import("./msgmerge.ts")).msgmerge],
  ["msgen", async () => (await import("./msgen.ts")).msgen],
  ["msgunfmt", async () => (await import("./msgunfmt.ts")).msgunfmt],
  ["xgettext", async () => (await import("./xgettext.ts")).xgettext],
  ["msginit", async () => (await import("./msginit.ts")).msginit],
  ["msgcat", async () => (await import("./msgcat.ts")).msgcat],
  ["msguniq", async () => (await import("./msguniq.ts")).msguniq],
  ["msgattrib", async () => (await import("./msgattrib.ts")).msgattrib],
  ["msgconv", async () => (await import("./msgconv.ts")).msgconv],
  ["msgcmp", async () => (await import("./msgcmp.ts")).msgcmp],
  ["msgofmt", async () => (await import("./msgofmt.ts")).msgofmt],
]);

/** The commands that are reached only as `msgkit NAME`. */
export const SUBCOMMANDS: ReadonlyMap<string, Loader> = new Map<string, Loader>([
  ["extract", async () => (await import("./extract.ts")).extract],
  ["update", async () => (await import("./update.ts")).update],
  ["compile", async () => (await import("./compile.ts")).compile],
  ["check", async () => (await import("./check.ts")).check],
  ["status", async () => (await import("./status.ts")).status],
  ["merge-driver", async () => (await import("./merge_driver.ts")).mergeDriver],
  ["link", async () => (await import("./link.ts")).link],
]);
