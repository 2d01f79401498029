/**
 * The `msgcat` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msgcat } from "../gnu/msgcat.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msgcat, Deno.args);
