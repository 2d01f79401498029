import { parse, type ParserPlugin } from "@babel/parser";
import type { Program } from "@babel/types";
import { type Dialect, plainKind, type Token, type TokenKind } from "./token.ts";

type TypedDialect = Exclude<Dialect, "JavaScript">;

/** A syntax tree takes some 300 times the memory of its text. */
const MAX_LENGTH = 2_000_000;
/** Each error that the parser recovers from slows all that follows, so a longer text may have none. */
const MAX_FAULTY_LENGTH = 200_000;
/** How often the parser may look at each character, on average. Real code needs less than 10. */
const MAX_READS = 50, SPARE_READS = 10_000;

export interface Parsed {
  program: Program;
  tokens: Token[];
}

export interface ParseFailure {
  reason: string;
  /** Unknown when the parser gave up on size or nesting. */
  offset?: number;
}

interface BabelToken {
  type: string | { label: string };
  start: number;
  end: number;
}

/**
 * A text that stops its reader after so many reads. The parser tries each way to read `<T>(` and
 * the like, which doubles the time with each level of nesting, and it has no limit of its own.
 */
class MeteredText extends String {
  private readonly text: string;
  private readsLeft: number;

  constructor(text: string) {
    super(text);
    this.text = text;
    this.readsLeft = SPARE_READS + MAX_READS * text.length;
  }

  override charCodeAt(offset: number): number {
    if (--this.readsLeft < 0) throw new RangeError();
    return this.text.charCodeAt(offset);
  }

  override slice(start?: number, end?: number): string {
    return this.text.slice(start, end);
  }
}

/**
 * Plugins exclude each other, so there are several sets. The likeliest comes first. A file of
 * declarations needs its own only where errors are not passed over.
 */
function pluginSets(dialect: TypedDialect, recovers: boolean): ParserPlugin[][] {
  const syntaxes: ParserPlugin[][] = [dialect === "TSX" ? ["jsx", "typescript"] : ["typescript"]];
  if (!recovers) syntaxes.push([["typescript", { dts: true }]]);
  const proposals: ParserPlugin[] = [
    "decoratorAutoAccessors",
    "deferredImportEvaluation",
    "doExpressions",
    "exportDefaultFrom",
    "functionBind",
    "sourcePhaseImports",
    "throwExpressions",
    "v8intrinsic",
  ];
  return syntaxes.flatMap((syntax) =>
    (["decorators", "decorators-legacy"] as const).map((
      decorators,
    ) => [...syntax, decorators, ...proposals])
  );
}

/**
 * Parses a module or a script. Errors that the parser recovers from, such as a name declared
 * twice, are a compiler's business. Of several failures, the one that got furthest is returned.
 */
export function parseSource(text: string, dialect: TypedDialect): Parsed | ParseFailure {
  if (text.length > MAX_LENGTH) {
    return { reason: `it has more than ${MAX_LENGTH / 1e6} million characters` };
  }
  const errorRecovery = text.length <= MAX_FAULTY_LENGTH;
  let furthest = { reason: "", offset: -1 };
  for (const plugins of pluginSets(dialect, errorRecovery)) {
    try {
      const { program, tokens } = parse(new MeteredText(text) as unknown as string, {
        plugins,
        sourceType: "unambiguous",
        allowAwaitOutsideFunction: true,
        allowImportExportEverywhere: true,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
        attachComment: false,
        createParenthesizedExpressions: true,
        errorRecovery,
        tokens: true,
      });
      return { program, tokens: convertTokens(tokens as BabelToken[], text) };
    } catch (error) {
      if (error instanceof RangeError) return { reason: "it is nested too deeply" };
      const { message = "", pos: offset = 0 } = (error ?? {}) as { message?: string; pos?: number };
      if (offset > furthest.offset) furthest = { reason: describe(message), offset };
    }
  }
  return furthest;
}

/** The parser's message without its place, and without advice on its own configuration. */
function describe(message: string): string {
  if (message === "" || message.includes("plugin")) return "unsupported syntax";
  const reason = message.replace(/\.? \(\d+:\d+\)$/, "");
  return reason[0].toLowerCase() + reason.slice(1);
}

function convertTokens(babelTokens: BabelToken[], text: string): Token[] {
  const tokens: Token[] = [];
  // For each JSX tag or bracket that is open, what its end does to the nesting of elements.
  const enclosing: (TokenKind | undefined)[] = [];
  let previous = "";
  for (const { type, start, end } of babelTokens) {
    const first = text[start];
    if (start === end) continue;
    if (typeof type === "string") {
      // HTML-like comments are not for translators.
      tokens.push({ kind: first === "/" ? "comment" : "other", start, end });
      continue;
    }
    const { label } = type;
    let kind = plainKind(first);
    if (label === "string") kind = enclosing.at(-1) ? "attribute" : "string";
    else if (label === "...`" || label === "...${") kind = "template";
    else if (label === "#name") kind = "word";
    else if (label === "jsxText") kind = "text";
    else if (label === "jsxTagStart") enclosing.push("open");
    else if (label === "jsxTagEnd") kind = enclosing.pop() ?? kind;
    else if (label === "/" && enclosing.at(-1)) {
      enclosing[enclosing.length - 1] = previous === "jsxTagStart" ? "close" : "other";
    } else if (kind === "open") enclosing.push(undefined);
    else if (kind === "close") enclosing.pop();
    tokens.push({ kind, start, end });
    previous = label;
  }
  return tokens;
}
