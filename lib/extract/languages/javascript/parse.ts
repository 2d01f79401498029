import { parse, type ParserPlugin } from "@babel/parser";
import type { Program } from "@babel/types";
import { plainKind, type Token, type TokenKind } from "./token.ts";

export type Dialect = "JavaScript" | "TypeScript" | "TSX";

export interface Parsed {
  program: Program;
  tokens: Token[];
}

export interface ParseFailure {
  reason: string;
  /** Unknown when the parser gave up on deep nesting. */
  offset?: number;
}

interface BabelToken {
  type: string | { label: string };
  start: number;
  end: number;
}

/**
 * The parser tries each `<T>(` as a function before it takes it for a cast, which doubles the time
 * with each level of nesting. It reads this option at every cast, so that is where to stop it.
 */
function typeScriptPlugin(maxCasts: number): ParserPlugin {
  let casts = 0;
  return ["typescript", {
    get disallowAmbiguousJSXLike() {
      if (++casts > maxCasts) throw new RangeError();
      return false;
    },
  }];
}

/** Plugins exclude each other, so there are several sets. The likeliest comes first. */
function pluginSets(dialect: Dialect, length: number): ParserPlugin[][] {
  const syntaxes: Record<Dialect, ParserPlugin[][]> = {
    JavaScript: [["jsx"], ["jsx", ["flow", { all: true }]]],
    TypeScript: [[typeScriptPlugin(1000 + length / 4)]],
    TSX: [["jsx", "typescript"]],
  };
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
  return (["decorators", "decorators-legacy"] as const).flatMap((decorators) =>
    syntaxes[dialect].map((syntax) => [...syntax, decorators, ...proposals])
  );
}

/**
 * Parses a module or a script. Errors that the parser recovers from, such as a name declared
 * twice, are a compiler's business. Of several failures, the one that got furthest is returned.
 */
export function parseSource(text: string, dialect: Dialect): Parsed | ParseFailure {
  // Bytes of an unknown charset pass for letters. Values are read from the original text.
  const input = text.isWellFormed() ? text : text.replace(/[\ud800-\udfff]/gu, "ª");
  let furthest = { reason: "", offset: -1 };
  for (const plugins of pluginSets(dialect, text.length)) {
    try {
      const { program, tokens } = parse(input, {
        plugins,
        sourceType: "unambiguous",
        allowAwaitOutsideFunction: true,
        allowImportExportEverywhere: true,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
        attachComment: false,
        createParenthesizedExpressions: true,
        errorRecovery: true,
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
