import { ANY_KIND } from "./argument_list.ts";
import { CHARACTER, COMPLEX, INTEGER, REAL } from "./lisp_types.ts";

/** What a directive does beyond printing at most one argument. */
export type Action =
  | "print"
  | "character"
  | "plural"
  | "jump"
  | "indirect"
  | "named-function"
  | "call"
  | "escape"
  | "case"
  | "choice"
  | "loop"
  | "justify"
  | "separator"
  | "close";

export interface DirectiveRule {
  action: Action;
  /** A letter for each parameter: `i` an integer, `c` a character, `*` either. */
  parameters: string;
  /** The kinds of the argument that is printed, if one is. */
  takes?: number;
  /** For a directive that opens a group, the character of the one that closes it. */
  closer?: string;
}

/** The rule of each directive character, in both cases. */
export type DirectiveTable = ReadonlyMap<string, DirectiveRule>;

type Row = [characters: string, rule: DirectiveRule];

function prints(characters: string, parameters: string, takes?: number): Row {
  return [characters, { action: "print", parameters, takes }];
}

function tableOf(ownRows: Row[]): DirectiveTable {
  const rows: Row[] = [
    prints("AS", "iiic", ANY_KIND),
    prints("DBOX", "icci", INTEGER),
    prints("R", "iicci", INTEGER),
    prints("F", "iiicc", REAL),
    prints("EG", "iiiiccc", REAL),
    prints("$", "iiic", REAL),
    prints("%&|~", "i"),
    prints("\n", ""),
    ["P", { action: "plural", parameters: "" }],
    ["*", { action: "jump", parameters: "i" }],
    ["?", { action: "indirect", parameters: "" }],
    ["^", { action: "escape", parameters: "***" }],
    ["(", { action: "case", parameters: "", closer: ")" }],
    ["[", { action: "choice", parameters: "i", closer: "]" }],
    ["{", { action: "loop", parameters: "i", closer: "}" }],
    [";", { action: "separator", parameters: "" }],
    [")]}", { action: "close", parameters: "" }],
  ];
  const table = new Map<string, DirectiveRule>();
  for (const [characters, rule] of rows.concat(ownRows)) {
    for (const character of characters + characters.toLowerCase()) table.set(character, rule);
  }
  return table;
}

export function commonLispDirectives(): DirectiveTable {
  return tableOf([
    prints("W", "", ANY_KIND),
    prints("C", "", CHARACTER),
    prints("T", "ii"),
    prints("I", "i"),
    prints("_", ""),
    ["/", { action: "named-function", parameters: "", takes: ANY_KIND }],
    ["!", { action: "call", parameters: "" }],
    ["<", { action: "justify", parameters: "iiic", closer: ">" }],
    [">", { action: "close", parameters: "" }],
  ]);
}

export function schemeDirectives(): DirectiveTable {
  return tableOf([
    prints("Y", "", ANY_KIND),
    // Given a character code as its parameter, it takes no argument.
    ["C", { action: "character", parameters: "i", takes: CHARACTER }],
    prints("I", "iiicc", COMPLEX),
    prints("T", "iic"),
    prints("_/", "i"),
    prints("!Q", ""),
    ["K", { action: "indirect", parameters: "" }],
  ]);
}
