import type { Renaming } from "../../../core/aliases.ts";

/** `import` or a declaration, the names or a name for them all, and the module. */
const IMPORT = new RegExp(
  /\b(?:import|const|let|var)\b\s*(?:[\w$]+\s*,\s*)?(?:\{([^{}]*)\}|(?:\*\s*as\s+)?([\w$]+))/
    .source +
    /\s*(?:from|=\s*(?:require|await\s+import)\s*\()\s*["']([^"'\n]*)["']/.source,
  "g",
);
const ITEM = /^\s*(p?msg)(?:(?:\s+as\s+|\s*:\s*)([\w$]+))?\s*$/;
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const IN_COMMENT = /(?<=(?:\/\/|\*)[ \t]*)/y;

const TRANSLATION_MODULE = /msgkit|gettext|runtime|i18n|l10n|transl|local(?:e|i[sz])/i;
/** Lingui and Lit have a `msg` of their own, and their own extractors. */
const OTHER_LIBRARY = /lingui|(?:^|[@/:])lit(?![a-z])/i;

/** The names under which a file has `msg` and `pmsg` from the runtime, or the app's module round it. */
export function findDescriptorImports(text: string): Renaming[] {
  if (!/\bp?msg\b/.test(text)) return [];
  const found: Renaming[] = [];
  const add = (original: string, name: string) => found.push({ original, name, isRuntime: true });
  for (const { 1: list, 2: whole, 3: module, index } of text.matchAll(IMPORT)) {
    if (!TRANSLATION_MODULE.test(module) || OTHER_LIBRARY.test(module)) continue;
    IN_COMMENT.lastIndex = index;
    if (IN_COMMENT.test(text)) continue;
    if (whole) { for (const name of ["msg", "pmsg"]) add(name, `${whole}.${name}`); }
    for (const item of list?.replace(COMMENT, "").split(",") ?? []) {
      const [, original, name = original] = ITEM.exec(item) ?? [];
      if (original) add(original, name);
    }
  }
  return found;
}
