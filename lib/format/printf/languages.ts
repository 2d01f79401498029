import type { FormatName } from "../../catalog/flags.ts";
import type { FormatLanguage } from "../language.ts";
import { boost } from "./boost.ts";
import { c, objc } from "./c.ts";
import { gccInternal, gfcInternal } from "./gcc.ts";
import { go } from "./go.ts";
import type { Grammar } from "./grammar.ts";
import { javaPrintf } from "./java.ts";
import { ocaml } from "./ocaml.ts";
import { languageOf } from "./parser.ts";
import { perl } from "./perl.ts";
import { python } from "./python.ts";
import { ruby } from "./ruby.ts";
import * as simple from "./simple.ts";

const GRAMMARS: Partial<Record<FormatName, () => Grammar>> = {
  "awk": simple.awk,
  "boost": boost,
  "c": c,
  "elisp": simple.elisp,
  "gcc-internal": gccInternal,
  "gfc-internal": gfcInternal,
  "go": go,
  "java-printf": javaPrintf,
  "javascript": simple.javascript,
  "librep": simple.librep,
  "lua": simple.lua,
  "modula2": simple.modula2,
  "objc": objc,
  "object-pascal": simple.objectPascal,
  "ocaml": ocaml,
  "perl": perl,
  "php": simple.php,
  "python": python,
  "ruby": ruby,
  "sh-printf": simple.shPrintf,
  "tcl": simple.tcl,
};

/** Builds the language, if it is one of the printf family. */
export function printfLanguage(name: FormatName): FormatLanguage | undefined {
  const grammar = GRAMMARS[name];
  return grammar && languageOf(grammar());
}
