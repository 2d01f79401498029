// The paths that a Python module assigns to its variables, as far as they are known without running it.

import { resolve } from "./tree_paths.ts";

/** A string, or a path from the project's top. Undefined stands for all else. */
type Value = { text: string; isPath: boolean } | undefined;

/** A value that is no list is a list of one. */
export type PythonVariables = Map<string, Value[]>;

const TOKEN =
  /#.*|"""[^]*?"""|'''[^]*?'''|\w?"(?:\\.|[^"\\\n])*"|\w?'(?:\\.|[^'\\\n])*'|\w+|[+=]=|\S|\n/g;

/** Longer statements are no paths, and would nest too deeply. */
const MAX_TOKENS = 200;

/** Beyond this, values that double at each assignment are given up. */
const MAX_SIZE = 1000;

/** Adds a module's assignments. `onImport` gets the name in each `from NAME import`, in its turn. */
export function readAssignments(
  path: string,
  text: string,
  variables: PythonVariables,
  onImport: (module: string) => void,
): void {
  for (const statement of statementsOf(text)) {
    const [name, ...rest] = statement, at = rest.indexOf("=");
    if (name === "from") onImport(rest.slice(0, rest.indexOf("import")).join(""));
    const isAdded = rest[0] === "+=";
    if (!isAdded && at !== 0 && !(rest[0] === ":" && at > 0)) continue;
    variables.set("__file__", [{ text: path, isPath: true }]);
    const tokens = isAdded ? [name, "+", ...rest.slice(1)] : rest.slice(at + 1);
    const values = tokens.length > MAX_TOKENS ? [] : new Expression(tokens, variables).items("");
    const isSmall = values.every((one) => (one?.text.length ?? 0) < MAX_SIZE);
    variables.set(name, isSmall ? values.slice(0, MAX_SIZE) : []);
  }
}

/** Where a variable's values lead. A relative string starts from `folder`. */
export function pathsOf(variables: PythonVariables, name: string, folder: string): string[] {
  return (variables.get(name) ?? [])
    .flatMap((one) => one?.text && resolve(one.isPath ? "." : folder, one.text) || []);
}

function statementsOf(text: string): string[][] {
  const statements: string[][] = [[]];
  let depth = 0;
  for (const token of text.match(TOKEN) ?? []) {
    if ("([{".includes(token)) depth++;
    if (")]}".includes(token)) depth--;
    if (token === "\n" && depth <= 0) statements.push([]);
    else if (token !== "\n" && token[0] !== "#") statements.at(-1)!.push(token);
  }
  return statements;
}

function joined([first, ...rest]: Value[]): Value {
  if (!first || rest.some((one) => !one || one.isPath || one.text.startsWith("/"))) return;
  return { ...first, text: [first, ...rest].map((one) => one!.text).join("/") };
}

const above = (value: Value, steps = 1): Value =>
  joined([value, ...Array<Value>(steps).fill({ text: "..", isPath: false })]);

/** What a function or method of `os.path`, `pathlib` or django-environ gives. */
function called(name: string, given: Value[]): Value {
  if (/^(?:join|joinpath|Path|PurePath)$/.test(name)) return joined(given);
  if (/^(?:str|fspath|abspath|realpath|normpath|resolve|absolute|as_posix)$/.test(name)) {
    return given[0];
  }
  if (name === "dirname") return above(given[0]);
  // The default of a variable of the environment.
  return /^(?:get|getenv|env|config)$/.test(name) ? given[1] : undefined;
}

class Expression {
  private readonly tokens: string[];
  private readonly variables: PythonVariables;
  private at = 0;

  constructor(tokens: string[], variables: PythonVariables) {
    this.tokens = tokens;
    this.variables = variables;
  }

  private take(token: string): boolean {
    return this.tokens[this.at] === token && ++this.at > 0;
  }

  /** Up to the closing bracket. A keyword argument counts as if it had no name. */
  items(close: string): Value[] {
    const values: Value[] = [];
    while (this.at < this.tokens.length && !this.take(close)) {
      if (this.tokens[this.at + 1] === "=") this.at += 2;
      values.push(...this.sum());
      if (!this.take(",") && (this.tokens[this.at] ?? close) !== close) {
        // What is not understood spoils the whole statement.
        this.at = this.tokens.length;
        return [undefined];
      }
    }
    return values;
  }

  private sum(): Value[] {
    let values = this.term();
    for (;;) {
      const [left] = values;
      if (this.take("/")) values = [joined([left, ...this.term()])];
      else if (this.take("+")) {
        const isList = "[(".includes(this.tokens[this.at]), right = this.term(), [end] = right;
        values = isList || end?.isPath
          ? values.concat(right)
          : [left && end && { ...left, text: left.text + end.text }];
      } else return values;
    }
  }

  private term(): Value[] {
    let name = this.tokens[this.at++] ?? "", owner: Value;
    const text = /^r?(["'])(.*)\1$/.exec(name)?.[2];
    let values = name === "[" || name === "("
      ? this.items(name === "[" ? "]" : ")")
      : text === undefined
      ? this.variables.get(name) ?? [undefined]
      : [{ text, isPath: false }];
    for (;;) {
      if (this.take(".")) {
        [owner] = values;
        name = this.tokens[this.at++] ?? "";
        values = [name === "parent" ? above(owner) : undefined];
        // As methods, these read the environment.
        if (name === "str" || name === "path") name = "env";
      } else if (this.take("(")) {
        values = [called(name, [...owner ? [owner] : [], ...this.items(")")])];
      } else if (this.take("[")) {
        const index = this.tokens[this.at];
        this.items("]");
        values = [name === "parents" && /^\d$/.test(index) ? above(owner, +index + 1) : undefined];
      } else return values;
    }
  }
}
