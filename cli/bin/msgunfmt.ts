/**
 * The `msgunfmt` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { msgunfmt } from "../gnu/msgunfmt.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msgunfmt, Deno.args);
