// ICU messages that are valid in a dialect, and small changes that may break them.

import * as fc from "fast-check";

const PROSE = [
  "a",
  "b c",
  " ",
  "é",
  "日",
  ".",
  "don't",
  "''",
  "'{'",
  "'}'",
  "'{x}' ",
  "1 < 2",
  "#",
];
const VALUES = ["{x}", "{ y }", "{0}", "{n, number}", "{n,number,percent}", "{d, time, short}"];
const SKELETONS = ["{d, date, ::yMMMd}", "{d, date, ::EEEEHm}"];
const ONLY_FORMATJS = ["{n, number, ::currency/EUR .00}", "{n, number, integer}", "<br/>", "'<' "];
const ONLY_LINGUI = ["{\u00a0x\u00a0}", "<0>a</0>", "{n, number,}"];

export function icuMessages(isLingui: boolean): fc.Arbitrary<string> {
  const leaves = [...PROSE, ...VALUES, ...SKELETONS, ...isLingui ? ONLY_LINGUI : ONLY_FORMATJS];
  const message: fc.Memo<string> = fc.memo((depth) => {
    const leaf = fc.constantFrom(...leaves);
    const part = depth <= 1 ? leaf : fc.oneof(
      { arbitrary: leaf, weight: 5 },
      message().map((inner) => `<b>${inner}</b>`),
      choice(["n, plural,", "n,plural,offset:1", "n, selectordinal,"], ["=0", "one", "few"]),
      choice(["g, select,"], ["he", "she"]),
    );
    return fc.array(part, { maxLength: 3 }).map((parts) => parts.join(""));
  });
  const choice = (heads: string[], keys: string[]) =>
    fc.tuple(
      fc.constantFrom(...heads),
      fc.subarray(keys),
      fc.constantFrom("", " ", "\n"),
      fc.array(message(), { minLength: 2, maxLength: 2 }),
    ).map(([head, own, space, bodies]) => {
      const branches = [...own, "other"].map((key, at) => `${key}${space}{${bodies[at % 2]}}`);
      return `{${head} ${branches.join(space)}${space}}`;
    });
  return message(3);
}

const INSERTS = [
  ..."{}{}''#<>/,:=-+.1 aYé，\u00a0\u200e\u200f\u0085\u3000\ufeff\u200b",
  ...["", "", "", "'#", "'{", "'<", "::", "<b>", "</b>", "{x}", " one {a}", "=1 {a}", "offset:1 "],
];

/** Functions that insert, replace or delete a little text in up to three places. */
export const mutations = fc.array(
  fc.tuple(fc.nat(1000), fc.constantFrom(0, 0, 1, 1, 4), fc.constantFrom(...INSERTS)),
  { minLength: 1, maxLength: 3 },
).map((edits) => (message: string) =>
  edits.reduce((text, [place, removed, added]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + added + text.slice(at + removed);
  }, message)
);
