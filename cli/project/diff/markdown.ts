// A report for a pull request's comment. What comes from a catalog stands only in <pre> or <code>,
// where GitHub makes no links, mentions or emoji.

import { escapeControls } from "../../../lib/catalog/diagnostic.ts";
import { counted } from "../../../lib/catalog/text.ts";
import type { DiffProjectResult } from "../../../lib/project/commands/diff.ts";
import { itemText, type Style } from "./item_text.ts";
import { outline, type Section } from "./outline.ts";
import { NO_CHANGES, summaryRows } from "./summary.ts";

/** GitHub refuses a comment of more than 65,536 characters. */
const LENGTH_LIMIT = 60_000;

const entity = (char: string) => `&#${char.charCodeAt(0)};`;

const HTML: Style = {
  escape: (text) => text.replace(/[&<>]/g, entity),
  heading: (text) => `<b>${text}</b>`,
  line: (_sign, text) => text,
  mark: (sign, text) => sign === "-" ? `<del>${text}</del>` : `<ins>${text}</ins>`,
};

export function markdownReport(result: DiffProjectResult): string {
  const blocks = [summaryTable(summaryRows(result.catalogs))];
  let room = LENGTH_LIMIT - blocks[0].length, leftOut = 0;
  const sections = outline(result)
    .map((section) => ({ ...section, texts: section.items.map((item) => itemText(item, HTML)) }));
  // Hundreds of losses must not crowd out every changed translation.
  const others = sections.flatMap((one) => one.isUrgent ? [] : [...frameOf(one), ...one.texts]);
  const reserved = Math.min(room / 2, others.reduce((sum, { length }) => sum + length, 0));
  for (const section of sections) {
    const [start, end] = frameOf(section), shown: string[] = [];
    const most = section.isUrgent ? room - reserved : room;
    let used = start.length + end.length;
    for (const text of section.texts) {
      if (used + text.length > most) leftOut++;
      else {
        shown.push(text);
        used += text.length;
      }
    }
    if (shown.length === 0) continue;
    blocks.push(start + shown.join("") + end);
    room -= used;
  }
  if (leftOut > 0) {
    blocks.push(`Left out for length: ${counted(leftOut, "item")}. \`msgkit diff\` shows all.\n`);
  }
  return blocks.filter(Boolean).join("\n") || NO_CHANGES + "\n";
}

/** No blank line may come between the two, or Markdown would be read again after it. */
function frameOf({ title, isUrgent, items }: Section): [start: string, end: string] {
  const summary = `<summary>${code(title)} (${items.length})</summary>`;
  return [`<details${isUrgent ? " open" : ""}>${summary}\n<pre>\n`, "</pre>\n</details>\n"];
}

function summaryTable([titles, ...rows]: string[][]): string {
  if (!titles) return "";
  return [
    titles,
    titles.map((_, column) => column === 0 ? ":--" : "--:"),
    ...rows.map(([name, ...counts]) => [code(name), ...counts]),
  ].map((cells) => `| ${cells.join(" | ")} |\n`).join("");
}

/** Markdown is still read within <code>, so its signs become entities. */
function code(text: string): string {
  return `<code>${escapeControls(text).replace(/[\\`*_[\]<>&|~$@:#!]/g, entity)}</code>`;
}
