/**
 * The `msgmerge` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { msgmerge } from "../gnu/msgmerge/msgmerge.ts";
import { runCommand } from "../args/command.ts";
import { host } from "../host/current.ts";

await runCommand(msgmerge, host.args);
