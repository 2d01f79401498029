/**
 * The `msgfmt` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { msgfmt } from "../gnu/msgfmt/msgfmt.ts";
import { runCommand } from "../args/command.ts";
import { host } from "../host/current.ts";

await runCommand(msgfmt, host.args);
