// The entry points for an app's own code. JSR takes neither ambient modules nor a PO file.

import { join } from "@std/path";
import { INDEX, INDEX_FILE } from "../../lib/bundlers/names.ts";

const CATALOGS = `import type { JsonCatalog } from "./runtime.js";

/** The languages that have a catalog, as msgkit.json's set spells them. */
export declare const available: readonly string[];
/** The language of the msgids. */
export declare const sourceLanguage: string;
/** Fetches a language's catalog. Gives nothing for one that is not available. */
export declare function load(language: string): Promise<JsonCatalog | undefined>;
/** Under Vite's dev server, calls the listener when a catalog changes. The result unsubscribes. */
export declare function onChange(listener: () => void): () => void;
`;

const CLIENT = `declare module "*.po" {
  const catalog: import("@msgkit/gettext/runtime").JsonCatalog;
  export default catalog;
}

declare module "${INDEX}" {
  export * from "@msgkit/gettext/catalogs";
}
`;

/** It runs only where no plug-in or loader has replaced it. */
const STAND_IN = `throw new Error(
  "@msgkit/gettext/catalogs needs msgkit's plug-in, or a rule that gives this file to @msgkit/gettext/webpack",
);
`;

export function buildAppEntries(folder: string): void {
  const files = { "catalogs.d.ts": CATALOGS, "client.d.ts": CLIENT, [INDEX_FILE]: STAND_IN };
  for (const [name, text] of Object.entries(files)) {
    Deno.writeTextFileSync(join(folder, name), text);
  }
}
