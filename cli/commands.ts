import type { Command } from "./support/command.ts";

type Loader = () => Promise<Command>;

/** The commands that also exist under their own names. Each is loaded only when it runs. */
export const TOOLS: ReadonlyMap<string, Loader> = new Map<string, Loader>([
  ["msgfmt", async () => (await import("./msgfmt.ts")).msgfmt],
  ["msgmerge", async () => (await import("./msgmerge.ts")).msgmerge],
  ["msgen", async () => (await import("./msgen.ts")).msgen],
  ["msgunfmt", async () => (await import("./msgunfmt.ts")).msgunfmt],
  ["msgofmt", async () => (await import("./msgofmt.ts")).msgofmt],
]);

/** The commands that are reached only as `msgkit NAME`. */
export const SUBCOMMANDS: ReadonlyMap<string, Loader> = new Map<string, Loader>([
  ["link", async () => (await import("./link.ts")).link],
]);
