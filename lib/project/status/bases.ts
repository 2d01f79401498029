import { withFallbacks } from "../../runtime/languages.ts";
import { scriptOf } from "../../locale/script.ts";

/** Which languages fill the gaps of which. */
export interface BaseRules {
  /** Whether each language has the bases that its name implies. */
  fallback: boolean;
  named: Map<string, string[]>;
}

/** A language's bases, and theirs in turn. They need not have catalogs. */
export function basesOf(language: string, { fallback, named }: BaseRules): string[] {
  const reached = new Set([language]);
  for (const name of reached) {
    for (const base of named.get(name) ?? []) reached.add(base);
    if (fallback) { for (const base of impliedBases(name)) reached.add(base); }
  }
  return [...reached].slice(1);
}

/** What the runtime falls back to, but for text in another script, which its user may not read. */
function impliedBases(language: string): string[] {
  return withFallbacks([language])
    .filter((base) => base !== language && scriptOf(base) === scriptOf(language));
}
