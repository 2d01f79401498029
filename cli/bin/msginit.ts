/**
 * The `msginit` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msginit } from "../msginit.ts";
import { runCommand } from "../support/command.ts";

await runCommand(msginit, Deno.args);
