/**
 * The `msgfmt` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { msgfmt } from "../gnu/msgfmt/msgfmt.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msgfmt, Deno.args);
