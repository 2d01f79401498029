import { isWithin } from "../../../files/paths.ts";
import type { Convention, DeclaredConfig } from "./convention.ts";
import { stringsOfKey } from "../../sources/sections.ts";
import type { ProjectTree } from "../project_tree.ts";
import { resolve, resolveAll } from "../reading/tree_paths.ts";
import { isKeyword } from "../reading/xgettext_words.ts";

const CONFIG_NAMES = ["js", "cjs", "mjs", "ts", "json"].map((ending) => "gettext.config." + ending);

const KEYWORDS = ["$gettext", "$ngettext:1,2", "$pgettext:1c,2", "$npgettext:1c,2,3"];

/** The arguments of the functions under each key of `parserOptions.mapping`. */
const SHAPES = Object.entries({ simple: "", plural: ":1,2", ctx: ":1c,2", ctxPlural: ":1c,2,3" });

/** vue3-gettext's configuration, with its defaults for what that leaves out. */
export interface VueConfig {
  path: string;
  /** The folder of the catalogs. */
  output: string;
  template: string | undefined;
  /** Whether the catalogs lie in that folder itself, and not in one for each language. */
  isFlat: boolean;
  locales: string[];
  config: DeclaredConfig;
}

export const fromVueGettext: Convention = (tree, set) => {
  const own = vueConfigsAbove(tree, set.folder).find(({ output, template }) =>
    isWithin(output, set.folder) || template && template === set.template
  );
  if (own) {
    const { template, config, path } = own;
    return { template, compiler: "vue3-gettext", config, readFrom: [path] };
  }
  const manifest = tree.above(set.folder, "package.json")
    .find(({ text }) => /"vue3?-gettext"\s*:/.test(text));
  return manifest && { config: { keywords: KEYWORDS }, readFrom: [manifest.path] };
};

export function vueConfigsAbove(tree: ProjectTree, start: string): VueConfig[] {
  return tree.above(start, ...CONFIG_NAMES).flatMap(({ path, folder, text }) => {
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
    if (output === undefined || input === undefined) return [];
    const sources = {
      include: resolveAll(input, setting("input", "include", "**/*.{js,ts,vue}")),
      exclude: resolveAll(input, setting("input", "exclude")),
      referencesFrom: folder,
    };
    const mapped = SHAPES.flatMap(([key, shape]) =>
      setting("mapping", key).map((one) => one + shape)
    );
    const own = [...mapped, ...extractorKeywords(code)].filter(isKeyword);
    const replaces = own.length > 0 && /\boverrideDefaultKeywords["']?\s*:\s*true/.test(code);
    return {
      path,
      output,
      template: resolve(output, setting("output", "potPath", "messages.pot")[0]),
      isFlat: !/\bflat["']?\s*:\s*false/.test(code),
      locales: setting("output", "locales"),
      config: replaces
        ? { keywords: own, defaultKeywords: false, sources }
        : { keywords: [...KEYWORDS, ...own], sources },
    };
  });
}

/** The entries of `jsExtractorOpts`, which came before `parserOptions`. They count from 0. */
function extractorKeywords(code: string): string[] {
  return code.split(/(?=\bkeyword["']?\s*:)/).slice(1).flatMap((entry) => {
    const place = (key: string, mark = "") => {
      const index = new RegExp(`\\b${key}["']?\\s*:\\s*(\\d+)`).exec(entry)?.[1];
      return index === undefined ? [] : `${+index + 1}${mark}`;
    };
    const places = [place("context", "c"), place("text"), place("textPlural")].flat().join();
    return stringsOfKey(entry, "keyword").map((name) => places ? `${name}:${places}` : name);
  });
}
