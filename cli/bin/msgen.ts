/**
 * The `msgen` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msgen } from "../gnu/msgen.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msgen, Deno.args);
