/**
 * Compares the spans that are kept on one line with those of GNU msgcat. At width -1 it breaks
 * wherever it may, so a format flag must remove exactly the breaks inside the spans.
 *
 *     deno run -A tests/differential/format_spans.ts GNU_BIN [PAIRS [SEED [LANGUAGE...]]]
 */
import type { FormatName } from "../../lib/catalog/flags.ts";
import type { Dialect } from "../../lib/format/language.ts";
import { formatLanguage } from "../../lib/format/registry.ts";
import { seededRandom } from "../../tools/support/random.ts";
import {
  CRASHED,
  generatePair,
  isolateCrashes,
  type Pair,
  report,
  runGnu,
  SAMPLES,
} from "./formats.ts";

/** The offsets at which msgcat breaks the two strings of each pair. */
function gnuBreaks(gnuBin: string, flag: string, pairs: Pair[]): number[][][] | undefined {
  const entries = pairs.map(([source, translation], i) =>
    `${flag}\nmsgctxt "${i}"\nmsgid ${JSON.stringify(source)}\n` +
    `msgstr ${JSON.stringify(translation)}\n`
  );
  const { stdout, signal } = runGnu(`${gnuBin}/msgcat`, ["--width=-1"], entries);
  if (signal) return undefined;
  const breaks = [...stdout.matchAll(/^msg(?:id|str) ((?:".*"\n)+)/gm)].map(([, lines]) => {
    let offset = 0;
    return lines.trimEnd().split("\n").map((line) => offset += JSON.parse(line).length)
      .filter((end) => end > 0);
  });
  // The header comes first.
  return pairs.map((_, i) => breaks.slice(2 * i + 2, 2 * i + 4));
}

function keptBreaks(name: FormatName, text: string, dialect: Dialect, breaks: number[]): number[] {
  const language = formatLanguage(name);
  const byteLength = (piece: string) => new TextEncoder().encode(piece).length;
  const spans = language.unbreakable?.(text, dialect, byteLength) ??
    language.parse(text, dialect).directives;
  return breaks.filter((at) =>
    text[at - 1] === "\n" ||
    !spans.some((start, i) => i % 2 === 0 && start < at && at < spans[i + 1])
  );
}

/** In an invalid OCaml string with a nested format, GNU protects other, equally arbitrary spans. */
function isKnownDeparture(name: FormatName, text: string, dialect: Dialect): boolean {
  return name === "ocaml" && /[({]/.test(text) &&
    !!formatLanguage(name).parse(text, dialect).problem;
}

/** Checks both strings of `count` pairs for each language. */
export function compareFormatSpans(
  gnuBin: string,
  count: number,
  seed: number,
  names = Object.keys(SAMPLES) as FormatName[],
): { passed: number; failures: string[] } {
  const failures: string[] = [];
  let passed = 0;
  for (const name of names) {
    const random = seededRandom(seed);
    const pairs = Array.from({ length: count }, () => generatePair(SAMPLES[name]!, random));
    const free = gnuBreaks(gnuBin, "", pairs)!;
    const flagged = isolateCrashes(pairs, (batch) => gnuBreaks(gnuBin, `#, ${name}-format`, batch));
    flagged.forEach((both, i) => {
      if (both === CRASHED) return;
      both.forEach((theirs, side) => {
        const text = pairs[i][side], dialect = side ? "translation" : "source";
        if (isKnownDeparture(name, text, dialect)) return;
        const ours = keptBreaks(name, text, dialect, free[i][side]);
        if (String(ours) === String(theirs)) return passed++;
        failures.push(
          `${name} ${dialect} ${JSON.stringify([text])}: GNU: ${theirs}; msgkit: ${ours}`,
        );
      });
    });
  }
  return { passed, failures };
}

if (import.meta.main) report(compareFormatSpans);
