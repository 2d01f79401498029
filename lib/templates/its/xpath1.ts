// Rule files are written in XPath 1.0, which converts values where the evaluator's 3.1 refuses to.

const TOKEN = /"[^"]*"?|'[^']*'?|[\d.]+|[\w\u0080-\uffff][\w.\u0080-\uffff-]*|[!<>]=|\s+|[^]/g;

/** What 1.0 makes of each argument: s(tring), n(umber) or f(irst node). The last letter repeats. */
function parameterKinds(name: string): string | undefined {
  if (/^(?:name|local-name|namespace-uri|number|string)$/.test(name)) return "f";
  if (/^(?:floor|ceiling|round)$/.test(name)) return "n";
  if (name === "substring") return "sn";
  const takesStrings =
    /^(?:concat|contains|starts-with|substring-(?:before|after)|string-length|normalize-space|translate)$/;
  return takesStrings.test(name) ? "s" : undefined;
}

/** The text before and after an argument. */
function conversion({ kinds, count }: Bracket): [string, string] {
  const kind = kinds?.[count] ?? kinds?.at(-1);
  if (kind === undefined) return ["", ""];
  return kind === "f" ? ["(", ")[1]"] : [kind === "s" ? "string((" : "number((", ")[1])"];
}

interface Bracket {
  kinds: string | undefined;
  /** How many arguments have ended. */
  count: number;
}

/**
 * Rewrites an XPath 1.0 expression for a 3.1 evaluator. Gives the branches of its outermost union,
 * so that a caller who needs no order is spared the sorting.
 */
export function upgradeXPath(expression: string): string[] {
  const all = expression.match(TOKEN) ?? [];
  const tokens = all.filter((token) => token.trim() !== "");
  const branches: string[] = [], open: Bracket[] = [];
  let text = "", at = -1;
  for (const token of all) {
    if (token.trim() === "") {
      text += " ";
      continue;
    }
    const before = tokens[at++] ?? "", after = tokens[at + 1] ?? "", inner = open.at(-1);
    if (token === "(" || token === "[") {
      const kinds = token === "(" && after !== ")" ? parameterKinds(before) : undefined;
      open.push({ kinds, count: 0 });
      text += token + conversion(open.at(-1)!)[0];
    } else if (inner && (token === ")" || token === "]")) {
      text += conversion(open.pop()!)[1] + token;
    } else if (inner && token === ",") {
      text += conversion(inner)[1] + token;
      inner.count++;
      text += conversion(inner)[0];
    } else if (!inner && token === "|") {
      branches.push(text);
      text = "";
    } else if (/^(?:[!<>]?=|[<>])$/.test(token) && /^\.?\d/.test(after)) {
      // Text that is no number compares as NaN instead of failing.
      text += "!number(.)" + token;
    } else text += token;
  }
  return [...branches, text];
}
