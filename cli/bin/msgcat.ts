/**
 * The `msgcat` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msgcat } from "../msgcat.ts";
import { runCommand } from "../support/command.ts";

await runCommand(msgcat, Deno.args);
