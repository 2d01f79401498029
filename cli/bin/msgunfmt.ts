/**
 * The `msgunfmt` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msgunfmt } from "../msgunfmt.ts";
import { runCommand } from "../support/command.ts";

await runCommand(msgunfmt, Deno.args);
