/**
 * The `msguniq` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { msguniq } from "../gnu/msguniq.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msguniq, Deno.args);
