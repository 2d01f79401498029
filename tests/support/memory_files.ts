import type { FileSystem } from "../../lib/project/mod.ts";
import { CatalogError } from "../../mod.ts";
import { utf8 } from "./catalogs.ts";

/** A file system without a disk, whose current folder is `/app`. */
export function inMemory(texts: Record<string, string>) {
  const realPath = (path: string) => new URL(path, "file:///app/").pathname.replace(/\/$/, "");
  const stored = new Map(
    Object.entries(texts).map(([path, text]) => [realPath(path), utf8(text) as Uint8Array]),
  );
  const below = (path: string) =>
    [...stored.keys()].filter((key) => key.startsWith(realPath(path) + "/"));
  const durable: string[] = [];
  const files: FileSystem = {
    realPath,
    status(path) {
      const size = stored.get(realPath(path))?.length;
      return size !== undefined
        ? { kind: "file", size }
        : below(path)[0]
        ? { kind: "folder", size: 0 }
        : undefined;
    },
    readFile: (path) => stored.get(realPath(path))!,
    readFolder: (
      path,
    ) => [...new Set(below(path).map((key) => key.slice(realPath(path).length).split("/")[1]))],
    writeFile(path, bytes, options) {
      if (path.includes("locked")) {
        throw new CatalogError([{
          severity: "error",
          code: "cannot-write",
          message: "no",
          file: path,
        }]);
      }
      if (options.durable) durable.push(path);
      stored.set(realPath(path), bytes);
    },
  };
  return { files, durable, text: (path: string) => new TextDecoder().decode(files.readFile(path)) };
}
