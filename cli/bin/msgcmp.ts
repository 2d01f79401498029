/**
 * The `msgcmp` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msgcmp } from "../msgcmp.ts";
import { runCommand } from "../support/command.ts";

await runCommand(msgcmp, Deno.args);
