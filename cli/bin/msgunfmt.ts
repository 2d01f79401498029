/**
 * The `msgunfmt` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msgunfmt } from "../gnu/msgunfmt.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msgunfmt, Deno.args);
