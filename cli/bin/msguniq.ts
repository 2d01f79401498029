/**
 * The `msguniq` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { msguniq } from "../gnu/msguniq.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msguniq, Deno.args);
