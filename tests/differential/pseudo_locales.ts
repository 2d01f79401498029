// The pseudo-locales of real templates, before GNU's `msgfmt -c` and all our own checks.

import { checkPo, encodePo, parsePo, pseudoCatalog } from "../../mod.ts";
import { checkCodes } from "../../lib/check/table.ts";
import { DIRECTIONS, STYLES } from "../../lib/pseudo/styles.ts";
import { findCatalogs } from "../../tools/support/files.ts";
import type { Tally } from "./compare.ts";

export function checkPseudoLocales(gnu: string, corpus: string): Promise<Tally> {
  const templates = new Set(findCatalogs(corpus).flatMap(({ template }) => template ?? []));
  return checkTemplates(gnu, [...templates]);
}

/** A warning counts as a failure, even from a check that is off by default. */
export async function checkTemplates(gnu: string, paths: string[]): Promise<Tally> {
  const levels = Object.fromEntries(checkCodes().map((code) => [code, "warning" as const]));
  const tally: Tally = { passed: 0, failures: [] };
  const file = await Deno.makeTempFile({ suffix: ".po" });
  for (const path of paths) {
    const template = parsePo(Deno.readFileSync(path), { file: path });
    for (const direction of DIRECTIONS) {
      const bytes = encodePo(pseudoCatalog(template, { direction })),
        { language } = STYLES[direction];
      Deno.writeFileSync(file, bytes);
      const args = ["-c", "-o", "-", file];
      const { success, stderr } = await new Deno.Command(`${gnu}/msgfmt`, { args }).output();
      const faults = ["&", "_"]
        .flatMap((accelerator) => checkPo(bytes, { file: `${language}.po`, levels, accelerator }))
        .map(({ line, code, message }) => `${line}: ${code}: ${message}`);
      if (!success || stderr.length > 0) faults.push(new TextDecoder().decode(stderr));
      if (faults.length === 0) tally.passed++;
      else tally.failures.push(`${path} as ${language}:\n${[...new Set(faults)].join("\n")}`);
    }
  }
  await Deno.remove(file);
  return tally;
}
