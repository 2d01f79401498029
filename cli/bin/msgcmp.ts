/**
 * The `msgcmp` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msgcmp } from "../gnu/msgcmp.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msgcmp, Deno.args);
