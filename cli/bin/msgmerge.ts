/**
 * The `msgmerge` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msgmerge } from "../gnu/msgmerge/msgmerge.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msgmerge, Deno.args);
