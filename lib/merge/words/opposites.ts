const PAIRS = "enable/disable enabled/disabled enabling/disabling show/hide shown/hidden " +
  "visible/hidden add/remove added/removed open/close start/stop on/off up/down left/right " +
  "top/bottom next/previous first/last before/after above/below min/max minimum/maximum " +
  "minimize/maximize increase/decrease import/export input/output include/exclude " +
  "allow/deny accept/reject true/false undo/redo expand/collapse horizontal/vertical " +
  "horizontally/vertically ascending/descending forward/backward upload/download " +
  "encrypt/decrypt encode/decode";

let pairs: ReadonlySet<string> | undefined;

/** They turn a word into its opposite, as in unlock, deselect and invalid. */
const NEGATING_PREFIX = /^(?:un|dis|de|non|in)(?=.{4})/;

const NEGATIONS = ["not", "no", "never"];
/** How many of the changed words are looked at. */
const CHANGE_LIMIT = 20;

function wordsOf(text: string): string[] {
  return text.toLowerCase().replace(/[&_~]/g, "").match(/[a-z]+/g) ?? [];
}

function opposes(a: string, b: string): boolean {
  pairs ??= new Set(PAIRS.split(" "));
  return pairs.has(a + "/" + b) ||
    a.length > b.length && a.endsWith(b) && a.replace(NEGATING_PREFIX, "") === b;
}

/** Whether a word of an English msgid gives way to its opposite in another, or only a "not" differs. */
function areOpposites(a: string, b: string): boolean {
  const first = wordsOf(a),
    second = wordsOf(b),
    gone = lacking(first, second),
    come = lacking(second, first);
  if (gone.length + come.length === 1) return NEGATIONS.includes(gone[0] ?? come[0]);
  return gone.some((one) => come.some((other) => opposes(one, other) || opposes(other, one)));
}

/** {@link areOpposites}, which remembers its answers, as every language asks the same. */
export function rememberingOpposites(): typeof areOpposites {
  const known = new Map<string, Map<string, boolean>>();
  return (a, b) => {
    if (!known.has(b)) known.set(b, new Map());
    const answers = known.get(b)!;
    if (!answers.has(a)) answers.set(a, areOpposites(a, b));
    return answers.get(a)!;
  };
}

function lacking(words: string[], others: string[]): string[] {
  const known = new Set(others);
  return words.filter((word) => !known.has(word)).slice(0, CHANGE_LIMIT);
}
