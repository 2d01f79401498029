/**
 * The `msgcat` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { msgcat } from "../gnu/msgcat.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msgcat, Deno.args);
