/**
 * The `xgettext` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { xgettext } from "../gnu/xgettext.ts";
import { runCommand } from "../args/command.ts";

await runCommand(xgettext, Deno.args);
