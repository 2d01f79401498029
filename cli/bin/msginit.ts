/**
 * The `msginit` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { msginit } from "../gnu/msginit/msginit.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msginit, Deno.args);
