// xgettext on real source code, against GNU's.

import { basename, extname, join } from "@std/path";
import { filesUnder } from "../support/files.ts";
import { compareLines, printComparisons } from "./commands.ts";
import type { Setting } from "./setting.ts";

const MEGABYTE = 1_000_000;

const ENDINGS: Record<string, string[]> = {
  "C": [".c"],
  "Python": [".py"],
  "JavaScript": [".js"],
  "Shell": [".sh"],
  "Perl": [".pm", ".pl"],
  "PHP": [".php"],
  "Vala": [".vala"],
  "Go": [".go"],
  "Rust": [".rs"],
  "Java": [".java"],
  "C#": [".cs"],
  "Lua": [".lua"],
  "Tcl": [".tcl"],
};

const OPTIONS = [
  "--from-code=UTF-8",
  "-k_",
  "-kN_",
  "-kG",
  "--add-comments=TRANSLATORS",
  "--force-po",
];

/** Copies of the files in their order, and again from the first, until they fill `size` bytes. */
function fill(paths: string[], size: number, folder: string): string[] {
  const copies: string[] = [];
  Deno.mkdirSync(folder, { recursive: true });
  for (let left = size; left > 0 && paths.length > 0;) {
    const path = paths[copies.length % paths.length];
    const copy = join(folder, `${copies.length}_${basename(path)}`);
    Deno.copyFileSync(path, copy);
    copies.push(copy);
    left -= Deno.statSync(path).size || 1;
  }
  return copies;
}

/** 3 MB of a language, or 1.5 MB of JavaScript of which a third is minified; `times` as much. */
function sample(language: string, paths: string[], times: number, folder: string): string[] {
  if (language !== "JavaScript") return fill(paths, 3 * times * MEGABYTE, folder);
  const isMinified = (path: string) => path.endsWith(".min.js");
  return fill(paths.filter((path) => !isMinified(path)), times * MEGABYTE, folder)
    .concat(fill(paths.filter(isMinified), times * MEGABYTE / 2, join(folder, "minified")));
}

export function benchExtraction(setting: Setting, folder: string | undefined, times: number): void {
  if (folder === undefined) {
    return console.log("\nGive --sources, a folder of source code, to time xgettext.");
  }
  const all = [...filesUnder(folder)];
  printComparisons(
    Object.entries(ENDINGS).flatMap(([language, endings]) => {
      const own = all.filter((path) => endings.includes(extname(path)));
      const paths = sample(language, own, times, join(setting.scratch, `${times}${endings[0]}`));
      if (paths.length === 0) return [];
      const list = join(setting.scratch, "sources.txt");
      Deno.writeTextFileSync(list, paths.join("\n"));
      const size = paths.reduce((sum, path) => sum + Deno.statSync(path).size, 0);
      const title = `\`xgettext\`, ${(size / MEGABYTE).toFixed(1)} MB of ${language}`;
      return [compareLines(setting, title, ["xgettext", ...OPTIONS, "-f", list], size)];
    }),
  );
}
