// Comparing two versions that are each in a file.

import { attemptAsync } from "../../../lib/catalog/diagnostic.ts";
import { parentOf } from "../../../lib/files/paths.ts";
import { findTargets } from "../../../lib/project/commands/targets.ts";
import { findConfigFolder } from "../../../lib/project/config/find_config.ts";
import {
  type ChangedCatalog,
  compareVersions,
  type Version,
} from "../../../lib/project/diff/compare_versions.ts";
import { keyTextsByTime } from "../../../lib/project/diff/key_texts.ts";
import { loneTarget, type Target } from "../../../lib/project/sets/target.ts";
import { HOST_FILES } from "../../io/host_files.ts";
import { isNullDevice, isStdin } from "../../io/paths.ts";
import { readFile } from "../../io/read_file.ts";

/** Undefined for /dev/null, which stands for a file that does not exist. */
export function readVersion(path: string, shownAs?: string): Version | undefined {
  if (isNullDevice(path)) return undefined;
  const { name, bytes } = readFile(path);
  return { file: shownAs ?? name, bytes };
}

/** The source language's catalog is known only as it is now, so that serves for both versions. */
export function compareFiles(
  earlier: Version | undefined,
  later: Version | undefined,
  target: Target,
): ChangedCatalog {
  return compareVersions(earlier, later, target, keyTextsByTime(HOST_FILES));
}

/** With the settings of its msgkit.json. Without one, no project is sought, as git calls for each file. */
export async function targetAt(path: string): Promise<Target> {
  const found = await attemptAsync(async () => {
    const isConfigured = !isStdin(path) && HOST_FILES.status(path)?.kind === "file" &&
      findConfigFolder(HOST_FILES, parentOf(path)) !== undefined;
    return isConfigured ? (await findTargets(HOST_FILES, { paths: [path] })).targets[0] : undefined;
  });
  return found ?? loneTarget(path);
}
