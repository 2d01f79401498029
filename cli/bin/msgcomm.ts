/**
 * The `msgcomm` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { msgcomm } from "../gnu/msgcomm.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msgcomm, Deno.args);
