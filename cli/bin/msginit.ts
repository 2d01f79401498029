/**
 * The `msginit` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msginit } from "../gnu/msginit/msginit.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msginit, Deno.args);
