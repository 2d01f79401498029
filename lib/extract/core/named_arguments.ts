import type { CallShape } from "./keywords.ts";

const ROLES = ["context", "singular", "plural", "domain"] as const;

export type Role = typeof ROLES[number];

/** The parameters of gettext's bindings, Django, Flask-Babel, WordPress and .NET's libraries. */
const PARAMETERS: Record<Role, RegExp> = {
  context: /^(?:context|ctx|msgctxt|disambiguation)$/i,
  singular: /^(?:message|msg|msgid1?|singular|single|string|text)$/i,
  plural: /^(?:plural(?:_?text)?|msgid(?:2|_?plural))$/i,
  domain: /^(?:text_?)?domain$/i,
};

export function roleOf(parameter: string): Role | undefined {
  return ROLES.find((role) => PARAMETERS[role].test(parameter));
}

/**
 * The shape, with the places that its arguments have in a call of `count` arguments. `names` has
 * the named ones by their place. What the call lacks, or has twice, is placed after its end.
 */
export function placeByNames(
  shape: CallShape,
  names: ReadonlyMap<number, string>,
  count: number,
): CallShape {
  const placed = { ...shape };
  for (const role of ROLES) {
    // An argument without a name keeps its role: `_("%(text)s", text=…)` names a value.
    if (shape[role] === 0 || shape[role] <= count && !names.has(shape[role])) continue;
    const places = [...names].filter(([, name]) => roleOf(name) === role);
    const isAlone = count === 1 && shape[role] === 1;
    placed[role] = isAlone ? 1 : places.length === 1 ? places[0][0] : count + 1;
  }
  return placed;
}
