/**
 * The `msguniq` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msguniq } from "../msguniq.ts";
import { runCommand } from "../support/command.ts";

await runCommand(msguniq, Deno.args);
