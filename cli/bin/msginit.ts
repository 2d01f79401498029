/**
 * The `msginit` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { msginit } from "../gnu/msginit/msginit.ts";
import { runCommand } from "../args/command.ts";
import { host } from "../host/current.ts";

await runCommand(msginit, host.args);
