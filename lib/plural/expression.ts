/** A parsed `plural=` expression. */
export type Expression = "n" | Value | Operation;

/** An operator and its one, two or three operands. */
type Operation = [operator: string, a: Expression, b?: Expression, c?: Expression];

/** C computes plurals in unsigned 64 bits. Only values that a number cannot hold are bigints. */
export type Value = number | bigint;

/** gettext refuses to evaluate deeper than this. */
const DEPTH_LIMIT = 100;
const LENGTH_LIMIT = 10_000;
const NESTING_LIMIT = 500;

/** Binary operators, loosest first. */
const LEVELS = [["||"], ["&&"], ["==", "!="], ["<", ">", "<=", ">="], ["+", "-"], ["*", "/", "%"]];

/** Parses up to a `;` or the end of the line. Throws a `SyntaxError` that names the cause. */
export function parseExpression(text: string): Expression {
  const source = /^[^;\n]*/.exec(text)![0];
  if (source.length > LENGTH_LIMIT) throw new SyntaxError("it is too long");
  const tokens = source.match(/\d+|[=!<>]=|&&|\|\||[^ \t]/g) ?? [];
  let next = 0, nesting = 0;
  const fail = (): never => {
    throw new SyntaxError(
      next < tokens.length ? `"${tokens[next]}" is out of place` : "it is cut short",
    );
  };
  const take = (token: string) => tokens[next] === token && ++next > 0;
  const nested = (read: () => Expression) => {
    if (++nesting > NESTING_LIMIT) throw new SyntaxError("it is nested too deeply");
    const inner = read();
    nesting--;
    return inner;
  };
  const conditional = (): Expression => {
    const test = binary(0);
    if (!take("?")) return test;
    return ["?", test, nested(conditional), take(":") ? nested(conditional) : fail()];
  };
  const binary = (level: number): Expression => {
    if (level === LEVELS.length) return operand();
    let left = binary(level + 1);
    while (LEVELS[level].includes(tokens[next])) left = [tokens[next++], left, binary(level + 1)];
    return left;
  };
  const operand = (): Expression => {
    if (take("n")) return "n";
    if (take("!")) return ["!", nested(operand)];
    if (/^\d/.test(tokens[next])) return wrap(BigInt(tokens[next++]));
    const inner = take("(") ? nested(conditional) : fail();
    return take(")") ? inner : fail();
  };
  const expression = conditional();
  return next < tokens.length ? fail() : expression;
}

/** The form for `n`. Throws a `RangeError` that names the cause when there is none. */
export function evaluate(expression: Expression, n: Value, depth = 1): Value {
  if (depth > DEPTH_LIMIT) throw new RangeError("is nested too deeply");
  if (typeof expression !== "object") return expression === "n" ? n : expression;
  const operator = expression[0];
  const a = evaluate(expression[1], n, ++depth);
  if (operator === "!") return +!a;
  if (operator === "?") return evaluate(expression[a ? 2 : 3]!, n, depth);
  if (operator === (a ? "||" : "&&")) return +!!a;
  const b = evaluate(expression[2]!, n, depth);
  switch (operator) {
    case "&&":
    case "||":
      return +!!b;
    case "==":
      return +(a === b);
    case "!=":
      return +(a !== b);
    case "<":
      return +(a < b);
    case ">":
      return +(a > b);
    case "<=":
      return +(a <= b);
    case ">=":
      return +(a >= b);
  }
  if (!b && (operator === "%" || operator === "/")) throw new RangeError("divides by zero");
  // Real rules use no arithmetic but `%`, so the rest may take the slow, exact way.
  if (operator === "%" && typeof a === "number" && typeof b === "number") return a % b;
  const x = BigInt(a), y = BigInt(b);
  if (operator === "+") return wrap(x + y);
  if (operator === "-") return wrap(x - y);
  return wrap(operator === "*" ? x * y : operator === "/" ? x / y : x % y);
}

function wrap(value: bigint): Value {
  const unsigned = BigInt.asUintN(64, value);
  return unsigned > Number.MAX_SAFE_INTEGER ? unsigned : Number(unsigned);
}
