// The library against other JavaScript ones, warm, in one process.

import { Buffer } from "node:buffer";
import * as gettextParser from "gettext-parser";
import PO from "pofile";
import * as pofileTs from "pofile-ts";
import { encodeMo, encodePo, parsePo, stringifyPo } from "../../mod.ts";
import type { Pair } from "./catalogs.ts";
import { printTable, timeInTurn } from "./measure.ts";

type Job = (() => unknown) | undefined;

export function benchLibrary({ catalog: path, name }: Pair, rounds: number): void {
  const bytes = Deno.readFileSync(path), text = new TextDecoder().decode(bytes);
  const buffer = Buffer.from(bytes);
  const ours = parsePo(text), theirs = gettextParser.po.parse(buffer);
  const ofPofileTs = pofileTs.parsePo(text), ofPofile = PO.parse(text);
  const rows: [string, ...Job[]][] = [
    [
      "Parse",
      () => parsePo(text),
      () => pofileTs.parsePo(text),
      () => gettextParser.po.parse(text),
      () => PO.parse(text),
    ],
    [
      "Write PO text",
      () => stringifyPo(ours),
      () => pofileTs.stringifyPo(ofPofileTs),
      undefined,
      () => ofPofile.toString(),
    ],
    [
      "Write PO bytes",
      () => encodePo(ours),
      undefined,
      () => gettextParser.po.compile(theirs),
      undefined,
    ],
    [
      "Write MO",
      () => encodeMo(ours),
      undefined,
      () => gettextParser.mo.compile(theirs),
      undefined,
    ],
  ];
  // Not in turn: each library would be charged for collecting another's garbage.
  const time = (job: Job) => job && timeInTurn([job], 3 * rounds, 20)[0];
  printTable(
    [`On ${name}`, "msgkit, ms", "pofile-ts, ms", "gettext-parser, ms", "pofile, ms"],
    rows.map(([work, ...jobs]) => [work, ...jobs.map(time)]),
  );
}
