/**
 * The `msgkit` command, which holds all the others, for `deno run -RWE` and
 * `deno install -g -RWE`. It exports nothing.
 *
 * @module
 */

import { main } from "../main.ts";

await main(Deno.args);
