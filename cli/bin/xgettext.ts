/**
 * The `xgettext` command, for `deno run -RWE` and `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { xgettext } from "../xgettext.ts";
import { runCommand } from "../support/command.ts";

await runCommand(xgettext, Deno.args);
