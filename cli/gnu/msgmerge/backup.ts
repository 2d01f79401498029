import { quote } from "../../../lib/catalog/diagnostic.ts";
import { fileError } from "../../../lib/files/file_error.ts";
import { listChoices, usageError } from "../../../lib/options/arguments.ts";
import { splitPath } from "../../io/paths.ts";
import type { InputFile } from "../../io/read_file.ts";
import { writeFile } from "../../io/write_file.ts";
import { host } from "../../host/current.ts";

type Method = "none" | "simple" | "existing" | "numbered";

const METHODS: [word: string, method: Method][] = [
  ["none", "none"],
  ["off", "none"],
  ["simple", "simple"],
  ["never", "simple"],
  ["existing", "existing"],
  ["nil", "existing"],
  ["numbered", "numbered"],
  ["t", "numbered"],
];

export const BACKUP_WORDS: readonly string[] = METHODS.map(([word]) => word);

/** Saves a file's old content as the options, or else the environment, ask. */
export function makeBackup(old: InputFile, control?: string, suffix?: string): void {
  const method = control
    ? readMethod(control, "--backup")
    : readMethod(host.env.get("VERSION_CONTROL") || "existing", "VERSION_CONTROL");
  if (method === "none") return;
  try {
    const last = method === "simple" ? 0n : lastBackupNumber(old.name);
    const isNumbered = method === "numbered" || last > 0n;
    const path = old.name + (isNumbered ? `.~${last + 1n}~` : simpleSuffix(suffix));
    const like = host.disk.statSync(old.name);
    writeFile(path, old.bytes, { like, durable: true });
    if (like.atime && like.mtime) host.disk.utimeSync(path, like.atime, like.mtime);
  } catch (error) {
    throw fileError("write", old.name, error);
  }
}

function readMethod(word: string, source: string): Method {
  const fitting = new Set(METHODS.filter(([name]) => name.startsWith(word)).map((row) => row[1]));
  if (fitting.size === 1) return [...fitting][0];
  const choices = listChoices(METHODS.map(([name]) => name));
  throw usageError(`${source} takes ${choices}, not ${quote(word)}`);
}

/** An empty suffix would name the file itself, and one with a slash another folder. */
function simpleSuffix(option: string | undefined): string {
  const suffix = option ?? host.env.get("SIMPLE_BACKUP_SUFFIX") ?? "";
  return suffix === "" || splitPath(suffix)[0] !== "" ? "~" : suffix;
}

function lastBackupNumber(path: string): bigint {
  const [folder, name] = splitPath(path);
  let last = 0n;
  for (const entry of host.disk.readDirSync(folder || ".")) {
    if (!entry.name.startsWith(name)) continue;
    const digits = /^\.~([1-9]\d*)~$/.exec(entry.name.slice(name.length))?.[1];
    if (digits && BigInt(digits) > last) last = BigInt(digits);
  }
  return last;
}
