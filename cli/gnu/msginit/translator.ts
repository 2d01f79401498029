import { host } from "../../host/current.ts";
import { inFolder } from "../../io/paths.ts";
import { textIfReadable } from "../../io/read_file.ts";

/** `Name <address>` of the person at the keyboard, from git's settings. Nothing is asked. */
export function findTranslator(): string | undefined {
  const name = host.env.get("GIT_AUTHOR_NAME") || gitUserSetting("name");
  const address = host.env.get("GIT_AUTHOR_EMAIL") || gitUserSetting("email") ||
    host.env.get("EMAIL");
  return [name, address && `<${address}>`].filter(Boolean).join(" ").replaceAll("\n", " ") ||
    undefined;
}

function gitUserSetting(key: string): string | undefined {
  const home = host.env.get("HOME") ?? host.env.get("USERPROFILE") ?? ".";
  for (const path of [".gitconfig", ".config/git/config"]) {
    let section = "";
    for (const line of textIfReadable(inFolder(home, path))?.split("\n") ?? []) {
      const [name, ...value] = line.split("=").map((part) => part.trim());
      if (name.startsWith("[")) section = name.toLowerCase();
      else if (section === "[user]" && name.toLowerCase() === key) {
        return value.join("=").replaceAll('"', "");
      }
    }
  }
  return undefined;
}
