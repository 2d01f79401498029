/**
 * The `msgmerge` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msgmerge } from "../msgmerge.ts";
import { runCommand } from "../support/command.ts";

await runCommand(msgmerge, Deno.args);
