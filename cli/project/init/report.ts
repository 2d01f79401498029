// What `msgkit init` prints.

import { escapeControls, isError, quote } from "../../../lib/catalog/diagnostic.ts";
import { counted, someOf } from "../../../lib/catalog/text.ts";
import { countByKind, type MessageChange } from "../../../lib/changes/describe.ts";
import type { ExtractProjectResult } from "../../../lib/project/commands/extract.ts";
import type { InitResult, SetReport } from "../../../lib/project/commands/init.ts";
import { toolName } from "../../../lib/project/config/config.ts";
import type { Learned } from "../../../lib/project/infer/learn/learn.ts";
import { manyOfOneTool } from "../report.ts";

export function describeProject({ file, sets, leftOut }: InitResult, isDryRun: boolean): string {
  const others = leftOut.map(({ path, reason, catalogCount }) =>
    catalogCount > 0
      ? `Left out: ${path}, with ${counted(catalogCount, "catalog")} (${reason})`
      : `Left out: ${path} (${reason})`
  );
  const { single, many } = manyOfOneTool(sets, ({ config }) => config.extractor);
  const summaries = many.map(([tool, own]) => describeSets(tool, own));
  const blocks = [...single.map(describeSet), ...summaries, others, [
    `${isDryRun ? "Would write" : "Wrote"} ${file}.`,
  ]].filter((
    { length },
  ) => length > 0);
  return blocks.map((lines) => lines.map(escapeControls).join("\n") + "\n").join("\n");
}

function describeSets(tool: string, sets: SetReport[]): string[] {
  const count = sets.reduce((sum, { catalogCount }) => sum + catalogCount, 0);
  const languages = new Set(sets.flatMap(({ languages }) => languages));
  return [
    `${sets.length} sets: ${counted(count, "catalog")} in ${counted(languages.size, "language")}`,
    `  catalogs  ${someOf(sets.map(({ config }) => config.catalogs), 2)}`,
    `  templates ${toolName(tool)} extracts, and msgkit extract leaves them alone`,
  ];
}

function describeSet(set: SetReport): string[] {
  const { config, catalogCount, languages, readFrom, learned, notes } = set;
  const { catalogs, template, sourceLanguage, extractor, sources } = config;
  const amount = catalogCount > 0
    ? `${counted(catalogCount, "catalog")} in ${counted(languages.length, "language")}`
    : languages.length === 0
    ? "no catalogs yet"
    : `new, for ${languages.join(", ")}`;
  const kept = template ?? (sourceLanguage ? `the ${sourceLanguage} catalog` : "none is kept");
  const rows: [string, string[]][] = [
    ["template", [
      kept +
      (extractor === undefined
        ? ""
        : `; ${toolName(extractor)} extracts, and msgkit extract leaves it alone`),
    ]],
    ["sources", [...sources?.list ? [sources.list] : [], ...sources?.include ?? []]],
    ["settings", readFrom],
    ["learned", extractor === undefined && learned?.learnedKeywords || []],
  ];
  const lines = rows.filter(([, values]) => values.length > 0)
    .map(([name, values]) =>
      `${name.padEnd(10)}${name === "settings" ? "from " : ""}${someOf(values, 8)}`
    );
  lines.push(...notes.map((note) => "note".padEnd(10) + note));
  const proof = learned && extractor === undefined && catalogCount > 0
    ? describeCoverage(learned)
    : [];
  return [`${catalogs}: ${amount}`, ...[...lines, ...proof].map((line) => "  " + line)];
}

function describeCoverage({ known, found, added, missed }: Learned): string[] {
  const number = (count: number) => count.toLocaleString("en-US");
  const more = added > 0 ? `, and ${number(added)} new` : "";
  return [
    `these settings find ${number(found)} of the catalogs' ${number(known)} messages${more}`,
    ...missed.flatMap(({ reason, count, examples }) => [
      `  ${number(count)}: ${reason}`,
      ...examples.map(({ msgid, file, line }) =>
        `      ${quote(msgid)}${file === undefined ? "" : ` (${file}${line ? `:${line}` : ""})`}`
      ),
    ]),
  ];
}

/** How much `msgkit extract` and `update` would change, from a dry run of both. */
export function describeForecast(
  { templates, catalogs, diagnostics }: ExtractProjectResult,
): string {
  const kept = templates.filter(({ outcome }) => outcome === "written" || outcome === "unchanged");
  const lineOf = (noun: string, files: { changes?: MessageChange[] }[]) => {
    const changed = files.filter(({ changes }) => changes),
      changes = changed.flatMap(({ changes }) => changes!);
    const losses = changes.filter(({ isLoss }) => isLoss).length;
    const lost = losses > 0
      ? `; ${counted(losses, "finished translation")} would go out of use`
      : "";
    return changed.length > 0
      ? `${changed.length} of ${counted(files.length, noun)}: ${
        countByKind(changes) || "no message"
      }${lost}`
      : [];
  };
  const lines = [lineOf("template", kept), lineOf("catalog", catalogs)].flat();
  const errors = diagnostics.filter(isError).length;
  if (errors > 0) lines.push(`and they would report ${counted(errors, "error")}`);
  if (lines.length === 0) return "msgkit extract and update would change nothing.\n";
  return `msgkit extract and update would change (see --dry-run):\n${
    lines.map((line) => `  ${line}\n`).join("")
  }`;
}
