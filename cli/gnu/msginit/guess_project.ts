import { splitPath } from "../../io/paths.ts";
import { textIfReadable } from "../../io/read_file.ts";

/**
 * `NAME VERSION` for the project around a folder, guessed as GNU's msginit does: from the nearest
 * `configure` script, or else the nearest folder that is named like `hello-2.1`.
 */
export function guessProject(start: string): string | undefined {
  const folders: string[] = [];
  for (
    let folder = start;
    splitPath(folder)[1] !== "";
    folder = splitPath(folder)[0].slice(0, -1)
  ) {
    folders.push(folder);
  }
  return folders.map(fromConfigure).find(Boolean) ?? folders.map(fromFolderName).find(Boolean);
}

function fromConfigure(folder: string): string | undefined {
  const script = textIfReadable(folder + "/configure") ?? "";
  const value = (variable: string) =>
    new RegExp(`^ {0,8}${variable}=['"]?([^'"$\\n]+)`, "m").exec(script)?.[1];
  const name = value("PACKAGE_NAME") ?? value("PACKAGE");
  return name && `${name} ${value("PACKAGE_VERSION") ?? value("VERSION") ?? "VERSION"}`;
}

function fromFolderName(folder: string): string | undefined {
  const match = /^(\D+?)[-_]?(\d.*)/.exec(splitPath(folder)[1]);
  return match ? `${match[1]} ${match[2]}` : undefined;
}
