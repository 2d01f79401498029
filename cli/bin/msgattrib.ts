/**
 * The `msgattrib` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msgattrib } from "../gnu/msgattrib.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msgattrib, Deno.args);
