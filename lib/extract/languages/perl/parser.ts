import type { CallStack } from "../../core/calls.ts";
import type { Keywords } from "../../core/keywords.ts";
import type { Scan } from "../../core/language.ts";
import type { QuietCode } from "../../core/quiet_code.ts";
import type { Code } from "./code.ts";
import { interpolationsIn } from "./interpolation.ts";
import { Lexer } from "./lexer.ts";
import { type Piece, valueOf, type Warn } from "./strings.ts";
import type { Embedded, StringToken, Token } from "./tokens.ts";

/** Brackets, or the arguments of a call that has none. */
interface List {
  /** The bracket that ends it. Outside all brackets, any does. */
  closer: ")" | "]" | "}" | undefined;
  /** What else ends a call without brackets: a semicolon, or a comma too. */
  endsAt?: ";" | ",";
  /** The function or hash that it belongs to. */
  name: string;
  argument: number;
  /** Whether the rest of this argument cannot be the message. */
  isSpent?: boolean;
  /** Whether more subscripts may follow it. */
  isSubscript?: boolean;
  /** Whether it is a call without parentheses that no keyword or flag names. */
  isPlain?: boolean;
}

const MOST_LISTS = 999;

/** Follows Perl's calls and hash lookups, with the rules that gettext has for their arguments. */
export class Parser implements Embedded {
  private readonly source: Code;
  private readonly keywords: Keywords;
  private readonly scan: Scan;
  private readonly calls: CallStack;
  private readonly lexer: Lexer;
  private readonly lists: List[] = [];
  private readonly quiet: QuietCode | undefined;

  constructor(source: Code, keywords: Keywords, quiet?: QuietCode) {
    this.quiet = quiet;
    this.source = source;
    this.keywords = keywords;
    this.scan = source.cursor.scan;
    this.calls = this.scan.calls;
    this.lexer = new Lexer(source, this);
  }

  read(): void {
    this.calls.openGroup(false);
    this.lists.push({ closer: undefined, name: "", argument: 1 });
    let previous: Token = { kind: ";", at: 0 };
    this.skipQuiet();
    for (let token; (token = this.lexer.next()).kind !== "end"; previous = token) {
      this.follow(token, previous);
      if (token.kind === ";" || token.kind === "{") this.skipQuiet();
    }
    while (this.lists.length > 0) this.close();
  }

  interpolated(text: string, line: number, at: number): void {
    for (const found of interpolationsIn(text, this.scan)) {
      if (found.kind === "code") this.code(found.text, line + found.line, at);
      else this.lookUp(found.keyword, found.key, line + found.line, at);
    }
  }

  code(text: string, line: number, at: number): void {
    const { extractAll } = this.scan;
    if (!extractAll && !this.mentionsKeyword(text)) return;
    // gettext counts no lines here.
    const code = this.source.embed(text, at, (own) => extractAll ? 0 : line + own - 1);
    new Parser(code, this.keywords).read();
  }

  /** Only directly within a block do commas and semicolons leave the open calls as they are. */
  private skipQuiet(): void {
    const { quiet, list: { closer = "}", endsAt, isSubscript } } = this;
    if (quiet && closer === "}" && !endsAt && !isSubscript) this.lexer.skipQuiet(quiet);
  }

  private mentionsKeyword(text: string): boolean {
    for (const [word] of text.matchAll(/\w+/g)) {
      if (["", "%", "$"].some((sigil) => this.keywords.has(sigil + word))) return true;
    }
    return false;
  }

  private get list(): List {
    return this.lists.at(-1)!;
  }

  private follow(token: Token, previous: Token): void {
    const { calls } = this, { kind, at } = token;
    switch (kind) {
      case "(":
        return this.openParentheses(at, previous);
      case ")":
      case "]":
      case "}":
        return this.closeBracket(kind);
      case ",":
        while (this.list.endsAt === ",") this.close();
        if (calls.isDecided) this.settle();
        calls.nextArgument();
        this.list.argument++;
        this.list.isSpent = false;
        return;
      case ";":
        while (this.list.endsAt) this.close();
        calls.close();
        calls.openGroup(false);
        this.list.name = "";
        return;
    }
    if (previous.kind === "name") this.openBareCall(previous.text, at);
    if (kind === "[" || kind === "{") {
      calls.openGroup(false);
      this.push({ closer: kind === "[" ? "]" : "}", name: "", argument: 1 }, at);
    } else if (token.kind === "variable") this.readSubscripts(token.text);
    else if (token.kind === "string" && this.wantsString) {
      this.lexer.join(token);
      this.addString(token);
    } else if (token.kind === "string") calls.computed(token.line);
  }

  /** A call without parentheses takes one argument, unless it is a keyword that needs more. */
  private openBareCall(name: string, at: number): void {
    const { calls, list } = this, isPlain = !calls.isKeyword(name) && !calls.hasFlags(name);
    // Words such as `else` open calls too, which only a semicolon or a comma ends.
    if (isPlain && list.isPlain) return;
    calls.openCall(name);
    const endsAt = calls.isDecided ? "," : ";";
    this.push({ closer: list.closer, endsAt, name, argument: 1, isPlain }, at);
  }

  private openParentheses(at: number, previous: Token): void {
    const { calls, list } = this;
    list.isSpent = true;
    if (previous.kind === "name") {
      calls.openCall(previous.text);
      this.push({ closer: ")", name: previous.text, argument: 1 }, at);
    } else {
      calls.openSublist(previous.kind === "(" || previous.kind === ",");
      this.push({ closer: ")", name: list.name, argument: list.argument }, at);
    }
  }

  /** As in gettext, a bracket of the wrong kind is passed over. */
  private closeBracket(bracket: List["closer"]): void {
    if ((this.list.closer ?? bracket) !== bracket) return;
    while (this.list.endsAt) this.close();
    if (this.lists.length === 1 || !this.close().isSubscript) return;
    this.lexer.closeSubscript();
    this.readSubscripts();
  }

  private push(list: List, at: number): void {
    this.source.checkDepth(this.lists.push(list) - 1, at, MOST_LISTS);
  }

  private close(): List {
    const list = this.lists.pop()!;
    this.calls.close();
    if (list.isSubscript) this.calls.close();
    return list;
  }

  private settle(): void {
    this.calls.settle();
    this.list.name = "";
  }

  /** Opens the next subscript, if there is one. Only a variable's first can be a keyword's. */
  private readSubscripts(variable?: string): void {
    const { source, lexer } = this;
    for (let name = variable;; name = undefined) {
      source.skipBlanks(name !== undefined);
      const hasArrow = lexer.skipArrow();
      if (hasArrow) source.skipBlanks(true);
      const { at } = source.cursor, bracket = lexer.openSubscript();
      if (!bracket) return;
      const keyword = bracket === "{" && name ? hashName(name, hasArrow) : "";
      const key = this.keywords.has(keyword) && lexer.readBareKey();
      if (!key) {
        this.openLookup(keyword);
        const closer = bracket === "{" ? "}" : "]";
        return this.push({ closer, name: keyword, argument: 1, isSubscript: true }, at);
      }
      this.lookUp(keyword, { text: key, quoting: "verbatim" }, source.line, at);
    }
  }

  /** The format context of a lookup's place does not reach its key. */
  private openLookup(keyword: string): void {
    this.calls.openGroup(false);
    this.calls.openCall(keyword);
  }

  private lookUp(keyword: string, key: Piece, line: number, at: number): void {
    const comments = this.scan.comments.current;
    this.openLookup(keyword);
    this.push({ closer: "}", name: keyword, argument: 1, isSubscript: true }, at);
    if (this.wantsString) {
      this.addString({ kind: "string", at, pieces: [key], line, comments, isPart: false });
    }
    this.close();
  }

  private get wantsString(): boolean {
    const { name, argument, isSpent } = this.list;
    return this.scan.extractAll || !isSpent &&
        (this.keywords.get(name) ?? []).some(({ context, singular, plural }) =>
          argument === context || argument === singular || argument === plural
        );
  }

  private addString({ pieces, line, comments, isPart, at }: StringToken): void {
    const { calls, list } = this;
    const warn: Warn = (code, message, hint) => this.source.warn(code, message, at, hint);
    const values = pieces.map((piece) => valueOf(piece, this.scan.extractAll, warn));
    if (values.includes(undefined)) {
      const message = `the text given to ${list.name} has a variable, so it cannot be extracted`;
      warn("computed-msgid", message, "use a placeholder for the variable, or write \\$ or \\@");
    } else if (isPart) calls.computed(line);
    if (values[0] !== undefined) {
      calls.string({ text: values.join(""), line, comments });
      list.isSpent = true;
    }
    if (calls.isDecided) this.settle();
  }
}

/** The keyword for a lookup in a variable: `%name` for a hash, and `$name` for a reference. */
function hashName(variable: string, hasArrow: boolean): string {
  const match = /^\$(\$?)(\w.*)/.exec(variable);
  return match ? (hasArrow || match[1] ? "$" : "%") + match[2] : "";
}
