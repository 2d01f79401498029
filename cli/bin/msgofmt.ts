/**
 * The `msgofmt` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msgofmt } from "../gnu/msgofmt.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msgofmt, Deno.args);
