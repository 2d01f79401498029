import { ALIASES, NAME_RUNS } from "./name_table.ts";

// A Hangul syllable's name is one of each, in the order of their code points.
const LEADS = "G,GG,N,D,DD,R,M,B,BB,S,SS,,J,JJ,C,K,T,P,H";
const VOWELS = "A,AE,YA,YAE,EO,E,YEO,YE,O,WA,WAE,OE,YO,U,WEO,WE,WI,YU,EU,YI,I";
const TAILS = ",G,GG,GS,N,NJ,NH,D,L,LG,LM,LB,LS,LT,LP,LH,M,B,BS,S,SS,NG,J,C,K,T,P,H";

let codes: Map<string, number> | undefined;

/**
 * The character for `\N{name}`. All of Unicode's names would outweigh the rest of the command, so
 * this knows the common alphabets, punctuation, symbols and emoji, and the names made by rule.
 */
export function namedCharacter(name: string): string | undefined {
  const upper = name.toUpperCase();
  const code = (codes ??= unpack()).get(upper) ?? hangulSyllable(upper) ?? selector(upper);
  return code === undefined ? ideograph(upper) : String.fromCodePoint(code);
}

function unpack(): Map<string, number> {
  const table = new Map<string, number>();
  for (const [first, packed] of NAME_RUNS) {
    let code = first, words: string[] = [];
    for (const [, shared, rest] of packed.replaceAll("\n", "").matchAll(/([a-z])([^a-z]*)/g)) {
      if (rest) {
        words = words.slice(0, parseInt(shared, 36) - 10).concat(rest.split("_"));
        table.set(words.join(" "), code);
      }
      code++;
    }
  }
  for (const line of ALIASES.trim().split("\n")) {
    const [code, ...names] = line.split(",");
    for (const name of names) table.set(name, parseInt(code, 16));
  }
  return table;
}

function hangulSyllable(name: string): number | undefined {
  const parts = /^HANGUL SYLLABLE ([^AEIOUWY]*)([AEIOUWY]+)([^AEIOUWY]*)$/.exec(name);
  if (!parts) return undefined;
  const [lead, vowel, tail] = [LEADS, VOWELS, TAILS].map((choices, index) =>
    choices.split(",").indexOf(parts[index + 1])
  );
  return Math.min(lead, vowel, tail) < 0 ? undefined : 0xac00 + (lead * 21 + vowel) * 28 + tail;
}

function selector(name: string): number | undefined {
  const number = Number(/^(?:VS|VARIATION SELECTOR-)([1-9]\d*)$/.exec(name)?.[1]);
  if (number <= 16) return 0xfe00 + number - 1;
  return number <= 256 ? 0xe0100 + number - 17 : undefined;
}

function ideograph(name: string): string | undefined {
  const parts = /^CJK (UNIFIED|COMPATIBILITY) IDEOGRAPH-([\dA-F]{4,5})$/.exec(name);
  if (!parts) return undefined;
  const char = String.fromCodePoint(parseInt(parts[2], 16));
  const isCompatibility = /[\uf900-\ufaff\u{2f800}-\u{2fa1f}]/u.test(char);
  const fits = isCompatibility === (parts[1] === "COMPATIBILITY");
  return fits && /\p{Ideographic}/u.test(char) ? char : undefined;
}
