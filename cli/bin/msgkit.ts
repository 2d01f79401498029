/**
 * The `msgkit` command, which holds all the others, for `deno run -A` and
 * `deno install -g -A`. It exports nothing.
 *
 * @module
 */

import { main } from "../main.ts";

await main(Deno.args);
