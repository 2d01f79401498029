// Points the @std imports of deno.json at the official packages. By default they name a
// repackaging on npm, so that the project also builds where JSR cannot be reached.

/** The import map with each `@std` entry on JSR. */
export function withJsrImports(imports: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(imports).map(([name, target]) => [
      name,
      name.startsWith("@std/") ? name.replace(/^@std\/[^/]+/, "jsr:$&@^1") : target,
    ]),
  );
}

if (import.meta.main) {
  const path = new URL("../deno.json", import.meta.url);
  const config: { imports: Record<string, string> } = JSON.parse(Deno.readTextFileSync(path));
  config.imports = withJsrImports(config.imports);
  Deno.writeTextFileSync(path, JSON.stringify(config, null, 2) + "\n");
}
