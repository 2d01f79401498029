/**
 * The `msgfilter` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { msgfilter } from "../gnu/msgfilter.ts";
import { runCommand } from "../args/command.ts";
import { host } from "../host/current.ts";

await runCommand(msgfilter, host.args);
