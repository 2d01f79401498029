import { words } from "../../lexing/defaults.ts";
import type { Scope } from "./scope.ts";
import { readStrings, type StringPlace } from "./strings.ts";
import type { GoToken, Tokens } from "./tokens.ts";
import type { GoType } from "./types.ts";

/** In the `header` of `if`, `for` or `switch`, a brace after a name opens the block. */
export type Setting = "plain" | "argument" | "header" | "type";

/** A parameter, a result, a field or a method. */
export interface Member {
  name: string | undefined;
  type: GoType;
}

export interface Signature {
  parameters: Member[];
  results: Member[];
}

const PREFIXES = new Set(words("+ - ! ^ * & <- ~"));
const LOOSE_OPERATORS = new Set(words("|| && == != < <= > >= <-"));
const TIGHT_OPERATORS = new Set(words("+ - | ^ * / % << >> & &^"));
const TYPE_STARTS = new Set(words("* [ ( <- ... func map chan struct interface"));
const LITERAL_TYPE_STARTS = new Set(words("[ map struct"));
const NOWHERE: StringPlace = { startsSum: false, inArgument: false, startsArgument: false };

const startsType = (token: GoToken) => token.isName || TYPE_STARTS.has(token.text);

export function functionType({ results }: Signature): GoType {
  return { kind: "function", results: results.map(({ type }) => type) };
}

/** Reads expressions and types, which are one grammar here. It gives their types, and refuses nothing. */
export class ExpressionReader {
  private readonly tokens: Tokens;
  private readonly scope: Scope;
  private readonly readBody: (signature: Signature) => void;

  constructor(tokens: Tokens, scope: Scope, readBody: (signature: Signature) => void) {
    this.tokens = tokens;
    this.scope = scope;
    this.readBody = readBody;
  }

  expression(setting: Setting = "plain", isFirst = true): GoType {
    const { tokens } = this, inArgument = setting === "argument";
    const startsArgument = inArgument && isFirst;
    let type = this.operand(setting, { startsSum: true, inArgument, startsArgument });
    for (;; type = undefined) {
      const startsSum = LOOSE_OPERATORS.has(tokens.current.text);
      if (!startsSum && !TIGHT_OPERATORS.has(tokens.current.text)) return type;
      tokens.take();
      this.operand(setting, { startsSum, inArgument, startsArgument: false });
    }
  }

  type(): GoType {
    const { tokens } = this;
    return startsType(tokens.current)
      ? tokens.deeper(() => this.operand("type", NOWHERE))
      : undefined;
  }

  signature(): Signature {
    const parameters = this.tokens.is("(") ? this.members(")") : [];
    if (this.tokens.is("(")) return { parameters, results: this.members(")") };
    return { parameters, results: [{ name: undefined, type: this.type() }] };
  }

  /** A list of parameters, or the body of a struct or an interface. */
  members(closer: string, hasMethods = false): Member[] {
    const { tokens } = this, members: Member[] = [];
    // In `(a, b T)` these are names, and in `(A, B)` types.
    const undecided: string[] = [];
    const settleAsTypes = () => {
      for (const name of undecided.splice(0)) {
        members.push({ name: undefined, type: this.scope.lookUp(name) });
      }
    };
    for (tokens.open(); tokens.isBefore(closer);) {
      const next = tokens.current.isName ? tokens.peek(1) : undefined;
      if (next && (next.text === "," || startsType(next))) {
        undecided.push(tokens.take().text);
        if (next.text === ",") continue;
        const type = hasMethods && tokens.is("(") ? functionType(this.signature()) : this.type();
        for (const name of undecided.splice(0)) members.push({ name, type });
      } else if (startsType(tokens.current)) {
        settleAsTypes();
        members.push({ name: undefined, type: this.type() });
      } else this.expression();
    }
    settleAsTypes();
    tokens.skip(closer);
    return members;
  }

  /** Brackets that call no named function. Gives the type of the last thing in them. */
  group(closer: string): GoType {
    const { tokens } = this;
    let type: GoType;
    for (tokens.openLocal(); tokens.isBefore(closer);) {
      if (tokens.is("{")) this.group("}");
      else type = this.expression();
    }
    tokens.skip(closer);
    return type;
  }

  private operand(setting: Setting, place: StringPlace): GoType {
    const { tokens, scope } = this;
    for (; PREFIXES.has(tokens.current.text); tokens.take()) place = NOWHERE;
    const first = tokens.current;
    tokens.startOperand();
    if (first.literal) readStrings(tokens, place);
    let type = first.literal ? undefined : this.primary(setting);
    if (tokens.current === first) return undefined;
    // What a parenthesis would call: `name`, or `ownerName.name` where that has the type `owner`.
    let name = first.isName ? first.text : "", ownerName: string | undefined, owner: GoType;
    const takesBrace = setting !== "header" || LITERAL_TYPE_STARTS.has(first.text);
    for (let isBare = true;;) {
      if (tokens.skip(".")) {
        owner = type;
        ownerName = name;
        name = tokens.current.isName ? tokens.take().text : "";
        type = name ? scope.member(owner, name) : tokens.is("(") ? this.group(")") : undefined;
        continue;
      }
      if (tokens.is("[")) type = this.index(type);
      else if (setting === "type") return type;
      else if (tokens.is("(")) {
        const { calls } = tokens.cursor.scan;
        if (ownerName !== undefined && name && !scope.findsAll) tokens.noteReceiver(first.at);
        const keyword = ownerName === undefined
          ? scope.functionKeyword(name, calls)
          : scope.memberKeyword(owner, ownerName, name, calls);
        const made = name ? this.call(keyword, name) : this.group(")");
        const isMaker = ownerName === undefined && (name === "new" || name === "make");
        type = isMaker ? made : this.result(type);
      } else if (tokens.is("{") && takesBrace && (isBare || setting !== "header")) this.group("}");
      else return type;
      name = "";
      ownerName = undefined;
      isBare = false;
    }
  }

  private primary(setting: Setting): GoType {
    const { tokens } = this, { text, isName } = tokens.current;
    if (isName) return this.scope.lookUp(tokens.take().text);
    if (text === "(") return this.group(")");
    if (text === "[" || tokens.skip("map") || setting === "type" && tokens.skip("...")) {
      if (text !== "..." && tokens.is("[")) this.group("]");
      return { kind: "list", element: this.type() };
    }
    if (tokens.skip("func")) {
      const signature = this.signature();
      if (setting !== "type" && tokens.is("{")) tokens.deeper(() => this.readBody(signature));
      return functionType(signature);
    }
    if (tokens.skip("struct") || tokens.skip("interface")) {
      return tokens.is("{") ? this.membersType(text === "interface") : undefined;
    }
    if (tokens.skip("chan")) this.type();
    else tokens.skip("0");
    return undefined;
  }

  private membersType(isInterface: boolean): GoType {
    const members = new Map<string, GoType>(), embedded: GoType[] = [];
    for (const { name, type } of this.members("}", isInterface)) {
      if (name !== undefined) members.set(name, type);
      else if (isInterface || this.scope.findsAll) embedded.push(type);
    }
    return { kind: "members", members, embedded };
  }

  /** An element of a list. A slice of it, or type arguments, leave the type as it is. */
  private index(indexed: GoType): GoType {
    const { tokens } = this, list = this.scope.resolve(indexed);
    let isSlice = false;
    for (tokens.open(); tokens.isBefore("]");) {
      if (tokens.skip(":")) isSlice = true;
      else this.expression();
    }
    tokens.skip("]");
    return list?.kind === "list" && !isSlice ? list.element : indexed;
  }

  /** The arguments of a named function. Gives the type of the first. */
  private call(keyword: string, name: string): GoType {
    const { tokens } = this, { cursor } = tokens, { calls } = cursor.scan;
    let first: GoType, count = 0, startsArgument = true;
    if (name === "Sprintf" && !calls.isIdle) calls.computed(cursor.lineAt(tokens.current.at));
    calls.openCall(keyword, name);
    for (tokens.open(); tokens.isBefore(")");) {
      const isComma = tokens.skip(",");
      if (isComma && !tokens.is(")")) calls.nextArgument();
      const type = isComma ? undefined : this.expression("argument", startsArgument);
      if (count++ === 0) first = type;
      startsArgument = isComma;
    }
    calls.close();
    tokens.skip(")");
    return first;
  }

  private result(callee: GoType): GoType {
    const type = this.scope.resolve(callee);
    if (type?.kind !== "function") return undefined;
    return type.results.length === 1 ? type.results[0] : { kind: "tuple", types: type.results };
  }
}
