import { isWithin } from "../../../files/paths.ts";
import { fixedFolder } from "../../../files/glob.ts";
import type { Convention } from "./convention.ts";
import { quotedIn, stringsOfKey } from "../../sources/sections.ts";
import { resolve } from "../reading/tree_paths.ts";

const CONFIG_NAMES = ["js", "ts", "cjs", "mjs", "mts"].map((ending) => "lingui.config." + ending)
  .concat(".linguirc", ".linguirc.json", "package.json");

export const fromLingui: Convention = (tree, set) => {
  for (const { path, folder, text } of tree.above(set.folder, ...CONFIG_NAMES)) {
    if (path.endsWith("package.json") && !/"lingui"\s*:\s*\{/.test(text)) continue;
    const places = quotedIn(text).filter((value) => value.includes("{locale}"))
      .flatMap((value) => resolve(folder, fixedFolder(value.replace("<rootDir>", "."))) ?? []);
    if (places.length > 0 && !places.some((place) => isWithin(place, set.folder))) continue;
    const [sourceLanguage] = stringsOfKey(text, "sourceLocale");
    return {
      extractor: "Lingui",
      compiler: "Lingui",
      sourceLanguage: sourceLanguage || undefined,
      readFrom: [path],
    };
  }
  return undefined;
};
