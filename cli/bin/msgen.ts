/**
 * The `msgen` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msgen } from "../msgen.ts";
import { runCommand } from "../support/command.ts";

await runCommand(msgen, Deno.args);
