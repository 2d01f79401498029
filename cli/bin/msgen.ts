/**
 * The `msgen` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { msgen } from "../gnu/msgen.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msgen, Deno.args);
