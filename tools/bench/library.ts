// The library against other JavaScript ones, warm, in one process.

import { Buffer } from "node:buffer";
import * as gettextParser from "gettext-parser";
import PO from "pofile";
import * as pofileTs from "pofile-ts";
import { encodeMo, encodePo, parsePo, stringifyPo } from "../../mod.ts";
import type { Pair } from "./catalogs.ts";
import { printHead, printRow, timeInTurn } from "./measure.ts";

type Job = (() => unknown) | undefined;

export function benchLibrary({ catalog: path, name }: Pair, rounds: number): void {
  const bytes = Deno.readFileSync(path), text = new TextDecoder().decode(bytes);
  const buffer = Buffer.from(bytes);
  const ours = parsePo(text), theirs = gettextParser.po.parse(buffer);
  const ofPofileTs = pofileTs.parsePo(text), ofPofile = PO.parse(text);
  const rows: [string, ...Job[]][] = [
    [
      "parse text",
      () => parsePo(text),
      () => pofileTs.parsePo(text),
      () => gettextParser.po.parse(text),
      () => PO.parse(text),
    ],
    [
      "write PO text",
      () => stringifyPo(ours),
      () => pofileTs.stringifyPo(ofPofileTs),
      undefined,
      () => ofPofile.toString(),
    ],
    [
      "write PO bytes",
      () => encodePo(ours),
      undefined,
      () => gettextParser.po.compile(theirs),
      undefined,
    ],
    [
      "write MO",
      () => encodeMo(ours),
      undefined,
      () => gettextParser.mo.compile(theirs),
      undefined,
    ],
  ];
  printHead(`Library, warm: ${name}`, "msgkit, ms", "pofile-ts", "gettext-parser", "pofile");
  for (const [work, ...jobs] of rows) {
    // Not in turn: each library would be charged for collecting another's garbage.
    const [own, ...others] = jobs.map((job) => job && timeInTurn([job], 3 * rounds, 20)[0]);
    printRow(work, own, ...others.map((time) => time && `${(time / own!).toFixed(1)} ×`));
  }
}
