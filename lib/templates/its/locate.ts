import type { Element } from "slimdom";
import type { ReadOptions } from "../../catalog/diagnostic.ts";
import { parseXml } from "./xml/parse.ts";

/** Says which `.its` file serves the documents with a name, and perhaps a root element. */
export interface LocatingRule {
  /** What `-L` calls it. */
  name?: string | undefined;
  pattern: string;
  /** Tried in order. Without `localName` and `namespace`, a target fits every document. */
  targets: { target: string; localName?: string | undefined; namespace?: string | undefined }[];
}

/** Reads a `.loc` file. A rule without a pattern is left out with a warning. */
export function parseLocatingRules(
  input: string | Uint8Array,
  { file, onWarning }: ReadOptions = {},
): LocatingRule[] {
  const { root, lines } = parseXml(input, file);
  const named = (parent: Element, name: string) =>
    parent.children.filter(({ localName }) => localName === name);
  const read = (element: Element, name: string) => element.getAttribute(name) ?? undefined;
  return named(root, "locatingRule").flatMap((rule) => {
    const pattern = read(rule, "pattern");
    if (pattern === undefined) {
      const message = "<locatingRule> is left out: it lacks pattern", hint = 'add pattern="*.xml"';
      onWarning?.({
        severity: "warning",
        code: "its-rule",
        message,
        hint,
        file,
        line: lines.get(rule),
      });
      return [];
    }
    const targets = [...named(rule, "documentRule"), rule].flatMap((element) => {
      const target = read(element, "target");
      return target
        ? { target, localName: read(element, "localName"), namespace: read(element, "ns") }
        : [];
    });
    return { name: read(rule, "name"), pattern, targets };
  });
}

export interface DocumentToLocate {
  /** The file's name without its folder. */
  baseName: string;
  /** Picks rules by their name, in any letter case, instead of by pattern. */
  language?: string | undefined;
  /** Called only when a rule depends on it. */
  root(): Pick<Element, "localName" | "namespaceURI">;
}

/** The name of the `.its` file that the first fitting rule gives. */
export function locateTarget(
  rules: readonly LocatingRule[],
  { baseName, language, root }: DocumentToLocate,
): string | undefined {
  while (baseName.endsWith(".in")) baseName = baseName.slice(0, -3);
  for (const { name, pattern, targets } of rules) {
    const applies = language === undefined
      ? matchesWildcard(pattern, baseName)
      : name?.toLowerCase() === language.toLowerCase();
    const found = applies &&
      targets.find(({ localName, namespace }) =>
        (localName === undefined || localName === root().localName) &&
        (namespace === undefined || namespace === root().namespaceURI)
      );
    if (found) return found.target;
  }
  return undefined;
}

/** Shell wildcards: `*`, `?` and `[...]`. Not `globToRegExp`, which reads braces and backtracks. */
function matchesWildcard(pattern: string, name: string): boolean {
  const chars = [...name];
  // Whether the pattern so far matches the first 0, 1, 2... characters.
  let reached = [true, ...chars.map(() => false)];
  for (const [part] of pattern.matchAll(/\[[!^]?.[^\]]*\]|\\?./gsu)) {
    const first = reached.indexOf(true), before = reached;
    if (first < 0) return false;
    reached = before.map((_, at) =>
      part === "*" ? at >= first : at > 0 && before[at - 1] && matchesCharacter(part, chars[at - 1])
    );
  }
  return reached[chars.length];
}

function matchesCharacter(part: string, char: string): boolean {
  const set = /^\[([!^]?)(.+)\]$/s.exec(part);
  if (!set) return part === "?" || part.replace(/^\\/, "") === char;
  const ranges = [...set[2].matchAll(/(.)(?:-(.))?/gsu)];
  return ranges.some(([, low, high = low]) => low <= char && char <= high) === (set[1] === "");
}
