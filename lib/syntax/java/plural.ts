import type { Expression } from "../../plural/expression.ts";
import { readPluralForms } from "../../plural/plural_forms.ts";

const COMPARISONS = ["==", "!=", "<", ">", "<=", ">="];

/** The header's plural rule as a Java expression in `n`. Without a valid one, that of English. */
export function javaPlural(header: string | undefined): string {
  return asNumber(readPluralForms(header ?? "")?.expression ?? ["!=", "n", 1]);
}

// Unlike C, Java keeps numbers and truth values apart.

function asNumber(expression: Expression): string {
  if (typeof expression !== "object") return String(expression);
  const [operator, a, b, c] = expression;
  if (operator === "?") return `(${asBoolean(a)} ? ${asNumber(b!)} : ${asNumber(c!)})`;
  if ("+-*/%".includes(operator)) return `(${asNumber(a)} ${operator} ${asNumber(b!)})`;
  return `(${asBoolean(expression)} ? 1 : 0)`;
}

function asBoolean(expression: Expression): string {
  if (expression === "n") return "(n != 0)";
  if (typeof expression !== "object") return String(expression !== 0);
  const [operator, a, b, c] = expression;
  if (operator === "!") return `(!${asBoolean(a)})`;
  if (operator === "?") return `(${asBoolean(a)} ? ${asBoolean(b!)} : ${asBoolean(c!)})`;
  if (operator === "&&" || operator === "||") {
    return `(${asBoolean(a)} ${operator} ${asBoolean(b!)})`;
  }
  if (COMPARISONS.includes(operator)) return `(${asNumber(a)} ${operator} ${asNumber(b!)})`;
  return `(${asNumber(expression)} != 0)`;
}
