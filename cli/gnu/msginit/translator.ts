import { inFolder } from "../../io/paths.ts";

/** `Name <address>` of the person at the keyboard, from git's settings. Nothing is asked. */
export function findTranslator(): string | undefined {
  const name = Deno.env.get("GIT_AUTHOR_NAME") || gitUserSetting("name");
  const address = Deno.env.get("GIT_AUTHOR_EMAIL") || gitUserSetting("email") ||
    Deno.env.get("EMAIL");
  return [name, address && `<${address}>`].filter(Boolean).join(" ").replaceAll("\n", " ") ||
    undefined;
}

function gitUserSetting(key: string): string | undefined {
  const home = Deno.env.get("HOME") ?? Deno.env.get("USERPROFILE") ?? ".";
  for (const path of [".gitconfig", ".config/git/config"]) {
    let section = "";
    for (const line of readLines(inFolder(home, path))) {
      const [name, ...value] = line.split("=").map((part) => part.trim());
      if (name.startsWith("[")) section = name.toLowerCase();
      else if (section === "[user]" && name.toLowerCase() === key) {
        return value.join("=").replaceAll('"', "");
      }
    }
  }
  return undefined;
}

function readLines(path: string): string[] {
  try {
    return Deno.readTextFileSync(path).split("\n");
  } catch {
    return [];
  }
}
