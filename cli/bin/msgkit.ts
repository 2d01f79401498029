/**
 * The `msgkit` command, which holds all the others, for `deno run -A` and
 * `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { main } from "../main.ts";
import { host } from "../host/current.ts";

await main(host.args);
