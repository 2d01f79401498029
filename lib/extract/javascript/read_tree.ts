import type { CallExpression, Node, OptionalCallExpression } from "@babel/types";
import type { Scan } from "../language.ts";
import { reportDamage, unescape, type Unescaped } from "./escapes.ts";
import type { Parsed } from "./parse.ts";
import { commentLines, LineCounter, type Token } from "./token.ts";

/** A node to visit, or something to do between visits. */
type Step = Node | (() => void);

/**
 * Extracts by gettext's rules for TypeScript, which go by the syntax tree: a keyword is a plain
 * name that is called, and its message is an argument made of string constants alone.
 */
export function readTree(text: string, { program, tokens }: Parsed, scan: Scan): void {
  const reader = new TreeReader(text, tokens, scan);
  const steps: Step[] = [program];
  for (let step; (step = steps.pop());) {
    if (typeof step === "function") step();
    else for (const next of reader.visit(step).reverse()) steps.push(next);
  }
}

function isNode(value: unknown): value is Node {
  return typeof (value as Node | null)?.type === "string";
}

function children(node: Node): Node[] {
  const found: Node[] = [];
  for (const value of Object.values(node)) {
    if (isNode(value)) found.push(value);
    else if (Array.isArray(value)) { for (const item of value) if (isNode(item)) found.push(item); }
  }
  return found.sort((a, b) => a.start! - b.start!);
}

function isString(node: Node): boolean {
  return node.type === "StringLiteral" || node.type === "DirectiveLiteral" ||
    node.type === "TemplateLiteral" && node.expressions.length === 0;
}

class TreeReader {
  private readonly text: string;
  private readonly tokens: readonly Token[];
  private readonly scan: Scan;
  private readonly lines: LineCounter;
  private nextToken = 0;
  private lastLine = 1;
  /** Sums known to hold more than strings, so that a long one is searched only once. */
  private readonly mixedSums = new Set<Node>();

  constructor(text: string, tokens: readonly Token[], scan: Scan) {
    this.text = text;
    this.tokens = tokens;
    this.scan = scan;
    this.lines = new LineCounter(text);
  }

  /** Returns what comes next, in source order. */
  visit(node: Node): Step[] {
    if (node.type === "CallExpression" || node.type === "OptionalCallExpression") {
      if (node.callee.type === "Identifier") return this.callSteps(node, node.callee.name);
    }
    if (!this.scan.extractAll) return children(node);
    if (node.type === "TSLiteralType" && node.literal.type === "TemplateLiteral") {
      return node.literal.expressions.slice();
    }
    if (node.type === "JSXAttribute" && node.value?.type === "StringLiteral") {
      this.addString(node.value, { text: this.body(node.value), isDamaged: false });
      return [];
    }
    const value = this.constant(node);
    if (!value) return children(node);
    this.addString(node, value);
    return [];
  }

  private callSteps(call: CallExpression | OptionalCallExpression, name: string): Step[] {
    const { calls, extractAll } = this.scan;
    const steps: Step[] = call.typeArguments ? [call.typeArguments] : [];
    steps.push(() => calls.openCall(name));
    const wantsStrings = !extractAll && calls.isKeyword(name);
    call.arguments.forEach((argument, index) => {
      if (index > 0) steps.push(() => calls.nextArgument());
      const value = wantsStrings && this.constant(argument);
      steps.push(value ? () => this.addString(argument, value) : argument);
    });
    steps.push(() => {
      this.passTokens(call.end! - 1);
      calls.close();
    });
    return steps;
  }

  private body(literal: Node): string {
    return this.text.slice(literal.start! + 1, literal.end! - 1);
  }

  /** The value of a string, or of a sum of strings. */
  private constant(node: Node): Unescaped | undefined {
    if (this.mixedSums.has(node)) return undefined;
    const sums: Node[] = [], operands: Node[] = [];
    let left = node;
    while (left.type === "BinaryExpression" && left.operator === "+" && isString(left.right)) {
      sums.push(left);
      operands.push(left.right);
      left = left.left;
    }
    if (!isString(left)) {
      for (const sum of sums) this.mixedSums.add(sum);
      return undefined;
    }
    const parts = [left, ...operands.reverse()].map((part) => unescape(this.body(part), true));
    return {
      text: parts.map(({ text }) => text).join(""),
      isDamaged: parts.some(({ isDamaged }) => isDamaged),
    };
  }

  private addString(node: Node, { text, isDamaged }: Unescaped): void {
    this.passTokens(node.start!);
    const line = this.lastLine;
    if (isDamaged) reportDamage(this.scan, line);
    this.scan.calls.string({ text, line, comments: this.scan.comments.current });
  }

  /** Brings the pending comments up to date with the tokens that start at `offset` or before. */
  private passTokens(offset: number): void {
    const { comments } = this.scan;
    while (this.tokens[this.nextToken]?.start <= offset) {
      const { kind, start, end } = this.tokens[this.nextToken++];
      const line = this.lines.lineAt(start);
      if (line > this.lastLine) comments.newline();
      this.lastLine = line;
      if (kind !== "comment") comments.code(line);
      else {
        const parts = commentLines(this.text.slice(start, end));
        parts.forEach((part, index) => comments.add(part, line + index));
      }
    }
  }
}
