/**
 * The `msgcmp` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { msgcmp } from "../gnu/msgcmp.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msgcmp, Deno.args);
