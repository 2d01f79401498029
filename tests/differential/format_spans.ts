/**
 * Compares the spans that are kept on one line with those of GNU msgcat. At width -1 it breaks
 * wherever it may, so a format flag must remove exactly the breaks inside the spans.
 *
 *     deno run -A tests/differential/format_spans.ts GNU_BIN [PAIRS [SEED [LANGUAGE...]]]
 */
import type { FormatName } from "../../lib/catalog/flags.ts";
import { formatLanguage } from "../../lib/format/registry.ts";
import { seededRandom } from "./format_samples/sample.ts";
import { generatePair, report, runGnu, SAMPLES } from "./formats.ts";

/** The offsets at which msgcat breaks each string; the strings are msgids and msgstrs in turn. */
function gnuBreaks(gnuBin: string, flag: string, texts: string[]): number[][] {
  const entries = texts.map((text, i) =>
    `${i % 2 ? "msgstr" : `${flag}\nmsgctxt "${i}"\nmsgid`} ${JSON.stringify(text)}\n`
  );
  const { stdout } = runGnu(`${gnuBin}/msgcat`, ["--width=-1"], entries);
  const strings = [...stdout.matchAll(/^msg(?:id|str) ((?:".*"\n)+)/gm)].slice(2);
  if (strings.length !== texts.length) throw new Error(`msgcat failed with "${flag}"`);
  return strings.map(([, lines]) => {
    let offset = 0;
    return lines.trimEnd().split("\n").map((line) => offset += JSON.parse(line).length)
      .filter((end) => end > 0);
  });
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
  const byteLength = (text: string) => new TextEncoder().encode(text).length;
  for (const name of names) {
    const language = formatLanguage(name), random = seededRandom(seed);
    const texts = Array.from({ length: count }, () => generatePair(SAMPLES[name]!, random)).flat();
    const free = gnuBreaks(gnuBin, "", texts);
    gnuBreaks(gnuBin, `#, ${name}-format`, texts).forEach((theirs, i) => {
      const text = texts[i], dialect = i % 2 ? "translation" : "source";
      const spans = language.unbreakable?.(text, dialect, byteLength) ??
        language.parse(text, dialect).directives;
      const ours = free[i].filter((at) =>
        text[at - 1] === "\n" ||
        !spans.some((start, j) => j % 2 === 0 && start < at && at < spans[j + 1])
      );
      if (String(ours) === String(theirs)) passed++;
      else {failures.push(
          `${name} ${dialect} ${JSON.stringify([text])}: GNU: ${theirs}; msgkit: ${ours}`,
        );}
    });
  }
  return { passed, failures };
}

if (import.meta.main) report(compareFormatSpans);
