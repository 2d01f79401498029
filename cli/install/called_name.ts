import { IS_WINDOWS, splitPath } from "../io/paths.ts";
import { host } from "../host/current.ts";

/** The command that a path names: `C:\bin\MSGFMT.EXE` is `msgfmt`. */
export function commandName(path: string, windows = IS_WINDOWS): string {
  const name = splitPath(path, windows)[1].replace(/\.(?:exe|cmd|js)$/i, "");
  return windows ? name.toLowerCase() : name;
}

/** The name that this program was started under, be it an executable, a launcher or a script. */
export function calledName(): string {
  const { isStandalone, startedAs } = host.program;
  return commandName(!isStandalone && host.env.get("MSGKIT_CALLED_AS") || startedAs());
}
