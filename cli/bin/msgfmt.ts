/**
 * The `msgfmt` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msgfmt } from "../gnu/msgfmt/msgfmt.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msgfmt, Deno.args);
