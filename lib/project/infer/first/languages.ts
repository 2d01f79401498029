import type { FileSystem } from "../../../files/file_system.ts";
import { parseLocale } from "../../../locale/spelling.ts";
import type { SetConfig } from "../../config/config.ts";
import { loneCatalog } from "../../sets/catalog_set.ts";
import { languageNameIn } from "../../sets/language_name.ts";
import { openSets } from "../../sets/open_sets.ts";

/** A language as the user gave it, and as a set has it. */
export interface Spelled {
  given: string;
  name: string;
}

/** Spells languages as `msgkit add` would, once the set has a LINGUAS with those of `listed`. */
export function spellLanguages(
  files: FileSystem,
  config: SetConfig,
  listed: string[],
  languages: string[],
): Spelled[] {
  const [opened] = openSets(files, { top: ".", basis: "configured" }, [config]).sets;
  const catalogs = listed.map((name) => loneCatalog("", name, opened.domain, undefined));
  return languages.map((given) => {
    const parts = listed.includes(given) ? undefined : parseLocale(given);
    return { given, name: parts ? languageNameIn({ ...opened, catalogs, listed }, parts) : given };
  });
}
