// The options with which GNU's commands read or write another syntax than PO.

import { PAIR_SYNTAX_NAMES, PAIR_SYNTAXES, type PairSyntaxName } from "../syntax/pair_syntaxes.ts";
import type { Arguments, Option } from "./arguments.ts";

type Direction = "input" | "output";

export function syntaxOptions(direction: Direction): Option[] {
  return PAIR_SYNTAX_NAMES.map((syntax) => {
    const { platform, endings: [ending], letter } = PAIR_SYNTAXES[syntax];
    const name = `${syntax}-${direction}`;
    return direction === "input"
      ? { name, short: letter?.toUpperCase(), help: `read ${platform} ${ending} files` }
      : { name, short: letter, help: `write a ${platform} ${ending} file` };
  });
}

/** The one that was asked for last. Undefined stands for PO. */
export function chosenSyntax(args: Arguments, direction: Direction): PairSyntaxName | undefined {
  const names = PAIR_SYNTAX_NAMES.map((syntax) => `${syntax}-${direction}`);
  const last = args.lastOf(...names);
  return last === undefined ? undefined : PAIR_SYNTAX_NAMES[names.indexOf(last)];
}
