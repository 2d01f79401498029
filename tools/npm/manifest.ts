import config from "../../deno.json" with { type: "json" };

/** The library's entry points, such as `./runtime`, with their modules as paths without an ending. */
export const LIBRARY_ENTRIES: [entry: string, module: string][] = Object.entries(config.exports)
  .filter(([, path]) => !path.startsWith("./cli/"))
  .map(([entry, path]) => [entry, path.slice("./".length, -".ts".length)]);
