// Bundlers hand their plug-ins text or only a name, and a catalog must be read as bytes.

import fs from "node:fs";
import { type FileSystem, nodeFileSystem } from "../project/mod.ts";

export const disk: FileSystem = nodeFileSystem(fs);

export function attemptRead(file: string): Uint8Array | undefined {
  try {
    return disk.readFile(file);
  } catch {
    return undefined;
  }
}
