// Plants faults in real catalogs, and counts how many `msgkit check` finds.
// Usage: deno run -A tools/planted/main.ts FOLDER...

import { attempt } from "../../lib/catalog/diagnostic.ts";
import { isCompiled, type Message } from "../../lib/catalog/message.ts";
import { checkMessages } from "../../lib/check/check_messages.ts";
import { parsePo } from "../../mod.ts";
import { findCatalogs } from "../support/files.ts";
import { seededRandom } from "../support/random.ts";
import { type Fault, FAULTS } from "./faults.ts";

/** Tries for each fault in each catalog. Few, so that no large catalog outweighs the rest. */
const TRIES = 3;
const LEAST_SHARE_FOUND = 0.8;

const random = seededRandom(1);
const tallies = new Map(FAULTS.map((fault) => [fault, { planted: 0, found: 0 }]));

function fits(fault: Fault, { msgid, msgstr: [text], flags }: Message): boolean {
  const isFlagged = flags.some((flag) => flag.endsWith("-format"));
  if (fault.flag === null ? isFlagged : fault.flag && !flags.includes(fault.flag)) return false;
  return fault.source.test(msgid) && fault.plant(text) !== text;
}

function plantIn(messages: Message[]): void {
  const findAll = () => checkMessages(messages, { purpose: "full" });
  const faulty = new Set(findAll().map(({ entry }) => entry));
  const sound = new Set(
    messages.filter((one) => one.msgid !== "" && isCompiled(one) && !faulty.has(one)),
  );
  const planted = new Map<Message | undefined, Fault>();
  for (const fault of FAULTS) {
    const candidates = [...sound].filter((one) => one.msgstr.length === 1 && fits(fault, one));
    for (let i = 0; i < TRIES && candidates.length > 0; i++) {
      const entry = random.pick(candidates);
      if (!sound.delete(entry)) continue;
      entry.msgstr = [fault.plant(entry.msgstr[0])];
      planted.set(entry, fault);
      tallies.get(fault)!.planted++;
    }
  }
  for (const { entry, code } of findAll()) {
    const fault = planted.get(entry);
    if (fault?.codes.test(code) && planted.delete(entry)) tallies.get(fault)!.found++;
  }
}

for (const { catalog } of Deno.args.flatMap(findCatalogs)) {
  attempt(() => plantIn(parsePo(Deno.readFileSync(catalog)).messages), () => {});
}
for (const [{ name }, { planted, found }] of tallies) {
  const share = planted === 0 ? "no place for it" : `${Math.floor(100 * found / planted)}%`;
  console.log(`${name}: ${found} of ${planted} (${share})`);
  if (found < planted * LEAST_SHARE_FOUND) Deno.exitCode = 1;
}
