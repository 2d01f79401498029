/**
 * The `msgattrib` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msgattrib } from "../msgattrib.ts";
import { runCommand } from "../support/command.ts";

await runCommand(msgattrib, Deno.args);
