/**
 * The `msgattrib` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { msgattrib } from "../gnu/msgattrib.ts";
import { runCommand } from "../args/command.ts";
import { host } from "../host/current.ts";

await runCommand(msgattrib, host.args);
