/**
 * The `xgettext` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { xgettext } from "../gnu/xgettext.ts";
import { runCommand } from "../args/command.ts";
import { host } from "../host/current.ts";

await runCommand(xgettext, host.args);
