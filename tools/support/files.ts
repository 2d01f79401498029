import { basename, dirname, join } from "@std/path";

export function* filesUnder(folder: string): Generator<string> {
  for (const entry of [...Deno.readDirSync(folder)].sort((a, b) => a.name < b.name ? -1 : 1)) {
    if (entry.isDirectory) yield* filesUnder(join(folder, entry.name));
    else if (entry.isFile) yield join(folder, entry.name);
  }
}

/** Each catalog in a folder, with the nearest template above it. */
export function findCatalogs(folder: string): { catalog: string; template?: string }[] {
  const files = [...filesUnder(folder)].filter((path) => /\.pot?$/.test(path));
  const templates = files.filter((path) =>
    path.endsWith(".pot") || basename(path) === "reference.po"
  );
  return files.map((catalog) => ({
    catalog,
    template: templates.filter((path) => catalog.startsWith(dirname(path)))
      .sort((a, b) => b.length - a.length)[0],
  }));
}
