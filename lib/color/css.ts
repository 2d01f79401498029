// The part of CSS that a terminal can show. As in a browser, whatever is not understood is skipped.

import { parseColor, type Rgb } from "./css_color.ts";

/** A colour of `"default"` is the terminal's own. */
export interface TextStyle {
  color?: Rgb | "default";
  background?: Rgb | "default";
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
}

export interface Rule {
  /** The classes of a descendant selector, outermost first. */
  selector: string[];
  style: TextStyle;
}

/** The rules, in rising order of precedence. */
export function parseStyleSheet(css: string): Rule[] {
  const rules: Rule[] = [];
  for (const [selectors, body] of topLevelBlocks(css)) {
    const style = parseDeclarations(body);
    for (const text of selectors.split(",")) {
      const parts = text.trim().split(/\s+/);
      if (!parts.every((part) => /^\.[\w-]+$/.test(part))) continue;
      rules.push({ selector: parts.map((part) => part.slice(1)), style });
    }
  }
  // The sort is stable, so the later of two equally specific rules wins.
  return rules.sort((a, b) => a.selector.length - b.selector.length);
}

/** The style of text inside elements with these classes, outermost first. */
export function computeStyle(rules: readonly Rule[], classes: readonly string[]): TextStyle {
  const style: TextStyle = {};
  classes.forEach((name, depth) => {
    for (const { selector, style: declared } of rules) {
      if (selector.at(-1) !== name) continue;
      let matched = 0;
      for (let i = 0; i < depth && matched < selector.length - 1; i++) {
        if (classes[i] === selector[matched]) matched++;
      }
      if (matched === selector.length - 1) Object.assign(style, declared);
    }
  });
  return style;
}

/** An unclosed comment or string runs to the end, which keeps the scan linear. */
const TOKEN = /\/\*[^]*?(?:\*\/|$)|"[^"\n]*"?|'[^'\n]*'?|[^{};/"']+|[^]/g;

/** Each `prelude { body }`, without comments. At-rules fail later, as selectors. */
function* topLevelBlocks(css: string): Generator<[prelude: string, body: string]> {
  let prelude = "", body = "", depth = 0;
  for (const [token] of css.matchAll(TOKEN)) {
    if (token.startsWith("/*")) continue;
    if (token === "{") depth++;
    else if (depth === 0) prelude = token === ";" || token === "}" ? "" : prelude + token;
    else if (token !== "}") body += depth === 1 ? token : "";
    else if (--depth === 0) {
      yield [prelude, body];
      prelude = body = "";
    }
  }
  if (depth > 0) yield [prelude, body];
}

function parseDeclarations(body: string): TextStyle {
  const style: TextStyle = {};
  for (const declaration of body.toLowerCase().split(";")) {
    const [property, value = ""] = declaration.split(/[:!]/).map((part) => part.trim());
    Object.assign(style, parseDeclaration(property, value));
  }
  return style;
}

function parseDeclaration(property: string, value: string): TextStyle | undefined {
  switch (property) {
    case "color": {
      const color = value === "initial" ? "default" : parseColor(value);
      return color && { color };
    }
    case "background-color": {
      const background = value === "initial" ? "default" : parseColor(value);
      return background && { background };
    }
    case "font-weight":
      if (/^\d+$/.test(value)) return { bold: Number(value) >= 600 };
      return either("bold", value, /^bold(er)?$/, /^(normal|lighter)$/);
    case "font-style":
      return either("italic", value, /^(italic|oblique)$/, /^normal$/);
    case "text-decoration":
      return either("underline", value, /\bunderline\b/, /^none$/);
  }
}

function either(
  key: "bold" | "italic" | "underline",
  value: string,
  on: RegExp,
  off: RegExp,
): TextStyle | undefined {
  return on.test(value) || off.test(value) ? { [key]: on.test(value) } : undefined;
}
