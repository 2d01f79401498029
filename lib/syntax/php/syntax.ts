// The .l10n.php files that WordPress 6.5 and later load in place of MO files.

import { UTF_8 } from "../../charset/utf8.ts";
import { compileJson } from "../json/compile.ts";
import type { CompiledSyntax } from "../syntax.ts";
import { phpString, type PhpValue, returnedValue } from "./literal.ts";

const ENDING = ".l10n.php";

export const phpSyntax: CompiledSyntax = {
  endings: [ENDING],
  helpNote: "for WordPress's .l10n.php",
  write(catalog, options) {
    const { language, pluralForms, messages } = compileJson(catalog, {
      language: options.language,
      useFuzzy: options.useFuzzy,
    });
    // Without a space between its two parts, WordPress takes the English rule.
    const rule = pluralForms?.replace(/;\s*(?=plural)/, "; ");
    const line = (key: string, text: string) => `${phpString(key)} => ${phpString(text)},`;
    const lines = [
      "<?php",
      "// Compiled by msgkit. Edit the PO file instead.",
      "return [",
      ...language ? ["\t" + line("language", language)] : [],
      ...rule ? ["\t" + line("plural-forms", rule)] : [],
      '\t"messages" => [',
      ...Object.entries(messages).map(([key, forms]) =>
        "\t\t" + line(key, [forms].flat().join("\0"))
      ),
      "\t],",
      "];\n",
    ];
    return UTF_8.encode(lines.join("\n"));
  },
  writesEmpty: false,
  // Like an MO file, it may come from another compiler. Code that someone wrote stays.
  isOurs: (old) => meaningOf(old) !== undefined,
  saysTheSame: (old, fresh) => meaningOf(old) === meaningOf(fresh),
  keepsOtherLayout: true,
};

/** The file that WordPress tries before this MO file. */
export function phpFileFor(moFile: string): string {
  return moFile.replace(/(?:\.g?mo)?$/, ENDING);
}

/** The translations, and the plural rule if one of them needs it. */
function meaningOf(bytes: Uint8Array): string | undefined {
  const file = returnedValue(bytes);
  const messages = file instanceof Map ? file.get("messages") : undefined;
  if (!(file instanceof Map && messages instanceof Map)) return undefined;
  const textOf = (value: PhpValue) => value instanceof Map ? [...value.values()].join("\0") : value;
  // Some compilers put the plural msgid in the key.
  const entries = [...messages].filter(([key]) => key !== "")
    .map(([key, value]) => [key.split("\0")[0], textOf(value)]);
  const rule = entries.some(([, text]) => text?.includes("\0")) &&
    textOf(file.get("plural-forms") ?? "")?.replace(/[\s;]/g, "");
  return JSON.stringify([rule, entries.map((entry) => JSON.stringify(entry)).sort()]);
}
