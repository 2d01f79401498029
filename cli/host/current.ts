// The build of the npm package maps this module to node.ts.
export { host } from "./deno.ts";
