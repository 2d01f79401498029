/**
 * The `msgfmt` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msgfmt } from "../msgfmt.ts";
import { runCommand } from "../support/command.ts";

await runCommand(msgfmt, Deno.args);
