/**
 * The `msgofmt` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msgofmt } from "../msgofmt.ts";
import { runCommand } from "../support/command.ts";

await runCommand(msgofmt, Deno.args);
