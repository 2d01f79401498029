/**
 * The `xgettext` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { xgettext } from "../gnu/xgettext.ts";
import { runCommand } from "../args/command.ts";

await runCommand(xgettext, Deno.args);
