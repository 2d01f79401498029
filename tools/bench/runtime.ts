// The runtime against gettext-parser with node-gettext, warm, in one process.

import { Buffer } from "node:buffer";
import * as gettextParser from "gettext-parser";
import Gettext from "node-gettext";
import { isCompiled } from "../../lib/catalog/message.ts";
import { encodeMo, parsePo, Translator } from "../../mod.ts";
import type { Pair } from "./catalogs.ts";
import { printTable, timeInTurn } from "./measure.ts";

type Translate = (msgid: string) => string;

export function benchRuntime({ catalog: path, name }: Pair, rounds: number): void {
  const catalog = parsePo(Deno.readFileSync(path)), bytes = Buffer.from(encodeMo(catalog));
  const msgids = catalog.messages
    .filter((one) => isCompiled(one) && one.msgctxt === undefined && /^[^<]+$/.test(one.msgid))
    .map(({ msgid }) => msgid);
  const some = msgids.filter((_, index) => index % Math.ceil(msgids.length / 101) === 0).slice(
    0,
    100,
  );
  const loaders: (() => Translate)[] = [
    () => Translator.fromMo(bytes).gettext,
    () => {
      const peer = new Gettext();
      peer.addTranslations("xx", "messages", gettextParser.mo.parse(bytes));
      peer.setLocale("xx");
      return (msgid) => peer.gettext(msgid);
    },
  ];
  const lookUp = (translate: Translate, times: number): string[] => {
    let answers: string[] = [];
    for (let i = 0; i < times; i++) answers = some.map((msgid) => translate(msgid));
    return answers;
  };
  const loaded = loaders.map((load) => load());
  if (lookUp(loaded[0], 1).join() !== lookUp(loaded[1], 1).join()) {
    throw new Error("the answers differ");
  }
  const rows: [string, (() => unknown)[]][] = [
    ["Load an MO file and look up 100 messages", loaders.map((load) => () => lookUp(load(), 1))],
    ["100,000 repeated look-ups", loaded.map((translate) => () => lookUp(translate, 1000))],
  ];
  const time = (job: () => unknown) => timeInTurn([job], 3 * rounds, 5)[0];
  printTable(
    [`On ${name}`, "msgkit, ms", "gettext-parser with node-gettext, ms"],
    rows.map(([work, jobs]) => [work, ...jobs.map(time)]),
  );
}
