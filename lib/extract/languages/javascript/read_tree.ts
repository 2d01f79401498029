import type { CallExpression, Node, OptionalCallExpression } from "@babel/types";
import type { Alias } from "../../core/aliases.ts";
import type { Scan } from "../../core/language.ts";
import { reportDamage, unescape, type Unescaped, verbatim } from "./escapes.ts";
import { indirectCallee, passMark, warnOfTag } from "./idioms.ts";
import type { Parsed } from "./parse.ts";
import { commentLines, knownName, LineCounter, type Token } from "./token.ts";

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
  // The comments that end a file last into the next one.
  reader.passTokensBefore(text.length);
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

/** The name of the function or method in `a`, `a.b`, `a?.b`, `a.#b` or `a.b!`. */
function lastWord(node: Node): string | undefined {
  if (node.type === "Identifier") return node.name;
  if (node.type === "PrivateName") return node.id.name;
  if (node.type === "TSNonNullExpression") return lastWord(node.expression);
  const isMember = node.type === "MemberExpression" || node.type === "OptionalMemberExpression";
  return isMember && !node.computed ? lastWord(node.property) : undefined;
}

/** The value in parentheses, or in what only states its type: `as`, `satisfies`, `<T>` and `!`. */
function unwrapped(node: Node): Node {
  while (
    node.type === "ParenthesizedExpression" || node.type === "TSAsExpression" ||
    node.type === "TSSatisfiesExpression" || node.type === "TSTypeAssertion" ||
    node.type === "TSNonNullExpression"
  ) node = node.expression;
  return node;
}

/** Whether an expression's value is made of a string constant and something else. */
function holdsString(expression: Node): boolean {
  const nodes = [expression];
  for (let node; (node = nodes.pop());) {
    if (node.type === "StringLiteral" || node.type === "TemplateLiteral") return true;
    if (node.type === "BinaryExpression" && node.operator === "+") {
      nodes.push(node.left, node.right);
    } else if (node.type === "ConditionalExpression") nodes.push(node.consequent, node.alternate);
    else if (node.type === "CallExpression") nodes.push(node.callee);
    else if (node.type === "MemberExpression") nodes.push(node.object);
    else if (unwrapped(node) !== node) nodes.push(unwrapped(node));
  }
  return false;
}

function mayBeValues({ type }: Node): boolean {
  return !type.endsWith("Literal") && type !== "ArrayExpression" && type !== "SpreadElement";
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
      const alias = this.aliasOf(node.callee);
      const name = alias ? lastWord(node.callee) : this.calledName(node.callee);
      if (name !== undefined) return this.callSteps(node, name, alias);
    } else if (node.type === "TaggedTemplateExpression") {
      const { tag, quasi } = node;
      warnOfTag(this.scan, lastWord(tag) ?? "", this.aliasOf(tag), quasi.loc!.start.line);
    }
    if (!this.scan.extractAll) return children(node);
    if (node.type === "TSLiteralType" && node.literal.type === "TemplateLiteral") {
      return node.literal.expressions.slice();
    }
    if (node.type === "JSXAttribute" && node.value?.type === "StringLiteral") {
      this.addString(node.value, verbatim(this.body(node.value)));
      return [];
    }
    const value = this.constant(node);
    if (!value) return children(node);
    this.addString(node, value);
    return [];
  }

  private aliasOf(callee: Node): Alias | undefined {
    const { aliases } = this.scan;
    if (callee.type === "Identifier") return aliases?.get(callee.name);
    return callee.type === "MemberExpression" && callee.object.type === "Identifier"
      ? aliases?.get(`${callee.object.name}.${lastWord(callee)}`)
      : undefined;
  }

  private calledName(callee: Node): string | undefined {
    const { calls, methodCalls, readsIdioms } = this.scan;
    if (!methodCalls) return callee.type === "Identifier" ? callee.name : undefined;
    const word = lastWord(callee) ??
      (readsIdioms ? indirectCallee(this.text, callee.end!) : undefined);
    return word && knownName(word, (word) => calls.isKeyword(word) || calls.hasFlags(word));
  }

  private callSteps(
    call: CallExpression | OptionalCallExpression,
    name: string,
    alias: Alias | undefined,
  ): Step[] {
    const { calls, readsIdioms } = this.scan;
    const steps: Step[] = [
      call.callee,
      () => alias ? calls.openAlias(name, alias) : calls.openCall(name),
    ];
    if (call.callee.type === "Identifier" && call.callee.name === "format") {
      steps.push(() => calls.fillsFirstArgument());
    }
    const wantsStrings = alias !== undefined || calls.isKeyword(name);
    call.arguments.forEach((written, index) => {
      const argument = readsIdioms ? unwrapped(written) : written;
      if (index > 0) steps.push(() => calls.nextArgument());
      const value = wantsStrings && this.constant(argument);
      if (wantsStrings && !value && holdsString(argument)) {
        steps.push(() => calls.computed(argument.loc!.start.line));
      }
      if (wantsStrings && !value && mayBeValues(argument)) {
        steps.push(() => calls.values(argument.type === "ObjectExpression"));
      }
      steps.push(value ? () => this.addString(argument, value, argument.end! - 1) : argument);
    });
    steps.push(() => {
      this.passTokens(call.end! - 1);
      calls.close({ text: this.text, open: call.callee.end!, close: call.end! - 1 });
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

  /** Tokens up to `through` are passed before the string is given, so it uses up their comments. */
  private addString(node: Node, { text, isDamaged }: Unescaped, through = node.start!): void {
    this.passTokens(node.start!);
    const literal = { text, line: this.lastLine, comments: this.scan.comments.current };
    if (isDamaged) reportDamage(this.scan, literal.line);
    this.passTokens(through);
    this.scan.calls.string(literal);
  }

  /** Brings the pending comments up to date, as far as the start of the token at `offset`. */
  private passTokens(offset: number): void {
    this.passTokensBefore(offset);
    this.passCode(offset);
  }

  passTokensBefore(offset: number): void {
    for (let token; (token = this.tokens[this.nextToken])?.start < offset; this.nextToken++) {
      const { kind, start, end } = token;
      if (kind !== "comment") {
        this.passCode(start);
        if (this.scan.comments.wantsMarks) passMark(this.scan, this.text, token);
        if (kind === "string" || kind === "template") this.passLiteral(start, end);
        continue;
      }
      const line = this.moveTo(start);
      commentLines(this.text.slice(start, end))
        .forEach((part, index) => this.scan.comments.add(part, line + index));
    }
  }

  /** To gettext, each escape, the text after it and the closing quote are tokens too. */
  private passLiteral(start: number, end: number): void {
    for (let at = start; at < end - 1; at++) {
      if (this.text[at] !== "\\") continue;
      this.passCode(at++);
      this.passCode(at + 1);
    }
    this.passCode(end - 1);
  }

  private passCode(offset: number): void {
    this.scan.comments.code(this.moveTo(offset));
  }

  private moveTo(offset: number): number {
    const line = this.lines.lineAt(offset);
    if (line > this.lastLine) this.scan.comments.newline();
    return this.lastLine = line;
  }
}
