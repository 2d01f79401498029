/**
 * The `msguniq` command, for `deno run -A` and `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { msguniq } from "../gnu/msguniq.ts";
import { runCommand } from "../args/command.ts";
import { host } from "../host/current.ts";

await runCommand(msguniq, host.args);
