/**
 * The `msgunfmt` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { msgunfmt } from "../gnu/msgunfmt.ts";
import { runCommand } from "../args/command.ts";
import { host } from "../host/current.ts";

await runCommand(msgunfmt, host.args);
