import type { FormatName } from "../../catalog/flags.ts";
import type { FormatLanguage, FormatProblem, ParsedFormat } from "../language.ts";
import { type ArgumentList, emptyList } from "./argument_list.ts";
import { compareLists, type ListArguments } from "./compare_lists.ts";
import { readD } from "./d_syntax.ts";
import { describeDType } from "./d_types.ts";
import { dUnbreakable } from "./d_unbreakable.ts";
import { problemOf } from "./limits.ts";
import { lispArguments } from "./lisp_arguments.ts";
import { commonLispDirectives, type DirectiveTable, schemeDirectives } from "./lisp_directives.ts";
import { readLisp } from "./lisp_syntax.ts";
import { describeLispType, fitsLispType } from "./lisp_types.ts";

/** Adds to a string's syntax, if that is valid, what it demands of its arguments. */
function withDemands(
  text: string,
  syntax: { directives: number[]; problem: FormatProblem | undefined },
  demands: () => ArgumentList,
): ParsedFormat<ListArguments> {
  let list = emptyList();
  const problem = syntax.problem ?? problemOf(() => void (list = demands()));
  return { directives: syntax.directives, arguments: { text, list }, problem };
}

function lispLanguage(table: DirectiveTable): FormatLanguage<ListArguments> {
  return {
    parse(text, dialect) {
      const syntax = readLisp(text, table, dialect);
      return withDemands(text, syntax, () => lispArguments(text, syntax.body));
    },
    compare(source, translation, strict) {
      const fits = strict ? undefined : fitsLispType;
      return compareLists(source, translation, { marker: "~", describe: describeLispType, fits });
    },
  };
}

function dLanguage(): FormatLanguage<ListArguments> {
  return {
    parse(text) {
      const syntax = readD(text);
      return withDemands(text, syntax, syntax.demands);
    },
    // D throws on an unused argument, so no plural form may leave one out.
    compare: (source, translation) =>
      compareLists(source, translation, { marker: "%", describe: describeDType }),
    unbreakable: (text, _dialect, byteLength) => dUnbreakable(text, byteLength),
  };
}

/** The languages whose directives describe a whole argument list: Lisp, Scheme and D. */
export function listLanguage(name: FormatName): FormatLanguage | undefined {
  if (name === "lisp") return lispLanguage(commonLispDirectives());
  if (name === "scheme") return lispLanguage(schemeDirectives());
  return name === "d" ? dLanguage() : undefined;
}
