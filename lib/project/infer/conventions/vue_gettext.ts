import { isWithin } from "../../../files/paths.ts";
import type { Convention } from "./convention.ts";
import { stringsOfKey } from "../../sources/sections.ts";
import { resolve, resolveAll } from "../reading/tree_paths.ts";

const CONFIG_NAMES = ["js", "cjs", "mjs", "ts", "json"].map((ending) => "gettext.config." + ending);

const KEYWORDS = ["$gettext", "$ngettext:1,2", "$pgettext:1c,2", "$npgettext:1c,2,3"];

/** vue3-gettext's configuration, with its defaults for what that leaves out. */
export const fromVueGettext: Convention = (tree, set) => {
  for (const { path, folder, text } of tree.above(set.folder, ...CONFIG_NAMES)) {
    const code = text.replace(/^\s*\/\/.*/gm, "");
    const setting = (part: string, key: string, ...usual: string[]) => {
      const object = new RegExp(
        `\\b${part}["']?\\s*:\\s*\\{(.*?)(?:\\b(?:in|out)put["']?\\s*:|$)`,
        "s",
      );
      const values = stringsOfKey(object.exec(code)?.[1] ?? "", key);
      return values.length > 0 ? values : usual;
    };
    const output = resolve(folder, setting("output", "path", "src/language")[0]);
    const input = resolve(folder, setting("input", "path", "src")[0]);
    if (output === undefined || input === undefined) continue;
    const template = resolve(output, setting("output", "potPath", "messages.pot")[0]);
    if (!isWithin(output, set.folder) && !(template && template === set.template)) continue;
    const sources = {
      include: resolveAll(input, setting("input", "include", "**/*.{js,ts,vue}")),
      exclude: resolveAll(input, setting("input", "exclude")),
      referencesFrom: folder,
    };
    return {
      template,
      compiler: "vue3-gettext",
      config: { keywords: KEYWORDS, sources },
      readFrom: [path],
    };
  }
  const manifest = tree.above(set.folder, "package.json")
    .find(({ text }) => /"vue3?-gettext"\s*:/.test(text));
  return manifest && { config: { keywords: KEYWORDS }, readFrom: [manifest.path] };
};
