import type { ItsSearch } from "../../lib/templates/its/search.ts";
import { HOST_FILES } from "./host_files.ts";
import { inFolder, IS_WINDOWS } from "./paths.ts";
import { host } from "../host/current.ts";

export function itsSearch(): ItsSearch {
  return { files: HOST_FILES, folders: ruleFolders };
}

/** The folders that GNU searches, in its order. */
export function ruleFolders(): string[] {
  const list = (name: string) =>
    host.env.get(name)?.split(IS_WINDOWS ? ";" : ":").filter(Boolean) ?? [];
  const chosen = host.env.get("GETTEXTDATADIR");
  return [
    // Packages such as polkit put their rules where the system's gettext would look.
    ...chosen ? [chosen] : IS_WINDOWS ? [] : ["/usr/share/gettext"],
    ...list("GETTEXTDATADIRS"),
    ...list("XDG_DATA_DIRS").map((folder) => inFolder(folder, "gettext")),
    ...chosen ? [chosen + "-1.0"] : [],
  ].map((folder) => inFolder(folder, "its"));
}
