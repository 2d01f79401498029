// What is compared with GNU's xgettext for one source language.

import { relative } from "@std/path";
import { filesUnder } from "../../../tools/support/files.ts";
import { type Random, seededRandom } from "../../../tools/support/random.ts";
import type { Case } from "../compare.ts";
import { unpacked } from "./debian.ts";

export interface LanguageSample {
  /** As `--language` takes it. */
  language: string;
  endings: RegExp;
  /** Options that give real code many messages, beside the default keywords. */
  keywords: string[];
  /** Small Debian packages with real code. */
  packages: string[];
  /** Files in them on which we depart from GNU on purpose. */
  departures?: RegExp;
  /** Sources of our own, with the corners that real code lacks. */
  written: string[];
  /** Makes more such sources. */
  generate?: (random: Random) => string;
}

const FILES_PER_RUN = 150;

/** Each source is read with the keywords, and with `--extract-all`. */
export function optionSets({ language, keywords }: LanguageSample): string[][] {
  const common = ["--no-git", "--from-code=UTF-8", "-c", "-o-", "-L", language];
  return [[...common, ...keywords], [...common, "-a"]];
}

export function* writtenCases(
  sample: LanguageSample,
  seed: number,
  full: boolean,
): Generator<Case> {
  const count = sample.generate ? full ? 500 : 30 : 0;
  const generated = Array.from(
    { length: count },
    (_, i) => sample.generate!(seededRandom(seed * 100_000 + i)),
  );
  const groups = [...sample.written.map((source) => [source]), ...chunks(generated, 10)];
  for (const [index, sources] of groups.entries()) {
    const files = Object.fromEntries(sources.map((source, i) => [`source${i}`, source]));
    // Both sides then date the template by the same file.
    const undated = Object.keys(files).map((name) => "--generated=" + name);
    for (const options of optionSets(sample)) {
      const argv = [
        "xgettext",
        ...options,
        ...undated,
        "--reference=/bin/sh",
        ...Object.keys(files),
      ];
      yield { argv, files, label: `${sample.language} sources ${index}` };
    }
  }
}

/** One run's worth of each package's files, or with `full` all of them. */
export function* packagedCases(sample: LanguageSample, full: boolean): Generator<Case> {
  for (const folder of sample.packages.map(unpacked)) {
    const paths = sourcesIn(folder, sample).filter((path) => !sample.departures?.test(path));
    if (paths.length === 0) throw new Error(`${folder} has no ${sample.language} files`);
    const batches = chunks(paths, FILES_PER_RUN);
    for (const batch of full ? batches : batches.slice(0, 1)) {
      yield* batchCases(sample, folder, batch);
    }
  }
}

export function sourcesIn(folder: string, { endings }: LanguageSample): string[] {
  return [...filesUnder(folder)].filter((path) => endings.test(path)).map((path) =>
    relative(folder, path)
  );
}

export function batchCases(sample: LanguageSample, folder: string, paths: string[]): Case[] {
  return optionSets(sample).map((options) => ({
    argv: ["xgettext", ...options, "--generated=list", "-D", folder, "-f", "list"],
    files: { list: paths.join("\n") },
    label: paths.length > 1 ? `${paths.length} files from ${paths[0]}` : paths[0],
  }));
}

export function chunks<Item>(items: Item[], size: number): Item[][] {
  return Array.from(
    { length: Math.ceil(items.length / size) },
    (_, i) => items.slice(i * size, (i + 1) * size),
  );
}
