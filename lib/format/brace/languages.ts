import type { FormatName } from "../../catalog/flags.ts";
import type { FormatLanguage } from "../language.ts";
import { cpp } from "./cpp.ts";
import { csharp } from "./csharp.ts";
import { java } from "./java.ts";
import { kde, kdeKuit, qt, qtPlural, smalltalk } from "./percent_number.ts";
import { pythonBrace } from "./python_brace.ts";
import { rust } from "./rust.ts";
import { perlBrace, shell } from "./variables.ts";

const BUILDERS: Partial<Record<FormatName, () => FormatLanguage>> = {
  "c++": cpp,
  "csharp": csharp,
  "java": java,
  "kde": kde,
  "kde-kuit": kdeKuit,
  "perl-brace": perlBrace,
  "python-brace": pythonBrace,
  "qt": qt,
  "qt-plural": qtPlural,
  "rust": rust,
  "sh": shell,
  "smalltalk": smalltalk,
  "ycp": smalltalk,
};

/** Builds a language whose placeholders name or number their arguments: `{0}`, `$name`, `%1`. */
export function braceLanguage(name: FormatName): FormatLanguage | undefined {
  return BUILDERS[name]?.();
}
