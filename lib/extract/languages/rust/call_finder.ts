import type { CallStack } from "../../core/calls.ts";
import type { Literal } from "../../core/literal.ts";
import type { Cursor } from "../../lexing/cursor.ts";
import { words } from "../../lexing/defaults.ts";
import { literalOf, type Token } from "../../lexing/lexer.ts";
import { ArgumentCommas } from "./commas.ts";
import { isName, isNameInMacro } from "./names.ts";

/**
 * How gettext reads what a bracket holds. In `code`, a message is a whole argument of a plain
 * function. In a `macro`, any name before a parenthesis is a call, and an argument's first string
 * counts. It finds no call in what is `unread`: the definition of a macro, the arguments of one that
 * is named by a path, and an `attribute` up to its `=`.
 */
type Reading = "code" | "macro" | "unread" | "attribute";

interface Bracket {
  closer: string;
  reading: Reading;
  /** Only the arguments of a call in code have this. */
  commas?: ArgumentCommas;
}

const CLOSERS = new Map([["(", ")"], ["[", "]"], ["{", "}"]]);
const BEFORE_QUIET = new Set(["", ...";,{}("]);
const BUILDS_TEXT = words("format! formatx! concat!");
/** No keyword is longer, and a path without a limit would take quadratic time. */
const LONGEST_PATH = 100;

/** Takes the tokens of a file one by one, and feeds its calls to the call matcher. */
export class CallFinder {
  private readonly cursor: Cursor;
  private readonly calls: CallStack;
  /** Whether to find the calls that gettext leaves out. */
  private readonly findsAll: boolean;
  private readonly outer: Bracket[] = [];
  private bracket: Bracket = { closer: "", reading: "code" };
  /** The last three tokens, the latest first. A literal is `"`. */
  private recent = ["", "", ""];
  /** The latest name, with the names that `::` or `.` join to it. */
  private path = "";
  /** A string that starts an argument in code, until it is known to be all of it. */
  private candidate: Literal | undefined;

  constructor(cursor: Cursor) {
    this.cursor = cursor;
    this.calls = cursor.scan.calls;
    this.findsAll = cursor.scan.methodCalls;
  }

  /** Whether quiet code may be passed here. It is not tried after every token, to stay linear. */
  get maySkip(): boolean {
    return BEFORE_QUIET.has(this.recent[0]) && this.bracket.reading !== "attribute";
  }

  /** Quiet code ends after a brace, or before a token on which the one before has no bearing. */
  passed(): void {
    this.recent = ["}", "", ""];
  }

  add(token: Token): void {
    const { calls, bracket, candidate, recent: { 0: last, 1: second } } = this;
    const text = "text" in token ? token.text : '"';
    if (candidate && (text === "," || text === ")")) calls.string(candidate);
    else if (candidate) calls.computed(candidate.line);
    this.candidate = undefined;
    // In code, a comma after the last argument starts no other.
    const startsArgument = bracket.commas?.isBetweenArguments && text !== ")";
    if (startsArgument && last === ",") calls.nextArgument();
    bracket.commas?.add(text, last);

    if (token.kind === "string") {
      if (!calls.isIdle) this.addString(literalOf(this.cursor, token), startsArgument);
    } else if (token.kind === "name") {
      const isJoined = (last === "::" || last === ".") && this.path.endsWith(second);
      this.path = isJoined && this.path.length < LONGEST_PATH ? this.path + last + text : text;
    } else if (text === bracket.closer) {
      this.bracket = this.outer.pop()!;
      calls.close();
    } else if (CLOSERS.has(text)) {
      this.cursor.checkDepth(this.outer.push(bracket), token.at);
      this.bracket = this.open(text, token.at);
    } else if (text === "," && bracket.reading === "macro") calls.nextArgument();
    else if (text === "=" && bracket.reading === "attribute") bracket.reading = "code";
    this.recent = [text, last, second];
  }

  private addString(literal: Literal, startsArgument: boolean | undefined): void {
    if (!this.bracket.commas || this.cursor.scan.extractAll) this.calls.string(literal);
    else if (startsArgument) this.candidate = literal;
    else this.calls.computed(literal.line);
  }

  private open(opener: string, at: number): Bracket {
    const closer = CLOSERS.get(opener)!, { reading } = this.bracket;
    const [last, second, third] = this.recent, isCode = reading === "code";
    const isCallee = isCode ? isName : isNameInMacro;
    const group = (reading: Reading): Bracket => {
      this.calls.openGroup(true);
      return { closer, reading };
    };
    if (!isCode && reading !== "macro" && !this.findsAll) return group("unread");
    if (last === "!" && isCallee(second)) {
      if (isCode && third === "::" && !this.findsAll) return group("unread");
      if (!this.calls.isIdle && BUILDS_TEXT.includes(second + "!")) {
        this.calls.computed(this.cursor.lineAt(at));
      }
      this.openCall(second, "!", opener === "(" || this.findsAll);
      return { closer, reading: "macro" };
    }
    if (!isCode) {
      if (!isCallee(last)) return group("macro");
      this.openCall(last, "", opener === "(");
      return { closer, reading: "macro" };
    }
    if (second === "!" && third === "macro_rules") return group("unread");
    if (opener === "[" && (last === "#" || last === "!" && second === "#")) {
      return group("attribute");
    }
    if (opener !== "(" || !isName(last) || second === "'") return group("code");
    const isKnownMethod = () => this.findsAll && this.calls.isKeyword(this.keyword(last, ""));
    if (second === "." && !isKnownMethod()) return group("code");
    this.openCall(last, "", true);
    return { closer, reading, commas: new ArgumentCommas() };
  }

  private openCall(name: string, suffix: string, hasArguments: boolean): void {
    if (hasArguments) this.calls.openCall(this.keyword(name, suffix), name + suffix);
    else this.calls.openGroup(false);
  }

  /** The name to look up. gettext knows no keyword with a path, such as `i18n::tr`. */
  private keyword(name: string, suffix: string): string {
    for (let path = this.path; this.findsAll && path.length > name.length;) {
      if (this.calls.isKeyword(path + suffix)) return path + suffix;
      path = path.replace(/^[^:.]*[:.]*/, "");
    }
    return name + suffix;
  }
}
