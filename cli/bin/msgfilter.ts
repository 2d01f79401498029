/**
 * The `msgfilter` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { msgfilter } from "../gnu/msgfilter.ts";
import { runCommand } from "../args/command.ts";

await runCommand(msgfilter, Deno.args);
