// msgkit import, against other ways to take a translator's file into a catalog.

import { basename, join } from "@std/path";
import { isCompiled, isHeader, isLive, messageKey } from "../../lib/catalog/message.ts";
import { encodePo, type Message, parsePo } from "../../mod.ts";
import { SHIPPED, sideIn } from "./builds.ts";
import type { Pair } from "./catalogs.ts";
import { liveMessages } from "./evidence.ts";
import { writeProject } from "./folders.ts";
import { run } from "./measure.ts";
import { isInstalled, printAgainstPeers } from "./peers.ts";
import { race, type Side, type Work } from "./race.ts";
import type { Setting } from "./setting.ts";

/** One of so many messages is sent out. */
const STRIDE = 5;

/** The end of an exported id. It marks the translation that went out, which import passes over. */
const SENT_TRANSLATION = /(?<=(?:msgkit-id: | id="| resname=")[a-z\d]+)_[a-z\d]+/g;

/** Each tool has its own way to put plurals and contexts into XLIFF, so none are sent. */
function isPortable(message: Message): boolean {
  return isLive(message) && isCompiled(message) &&
    message.msgidPlural === undefined && message.msgctxt === undefined;
}

function translations(messages: Message[]): string[] {
  return messages.filter((one) => isLive(one) && isCompiled(one))
    .map((one) => JSON.stringify([messageKey(one), one.msgstr]));
}

export function benchImport(setting: Setting, pair: Pair): void {
  const { gnu, scratch } = setting;
  const { messages } = parsePo(Deno.readFileSync(pair.catalog));
  const sent = new Set(messages.filter(isPortable).filter((_, index) => index % STRIDE === 0));
  const language = basename(pair.catalog, ".po"), catalog = `po/${language}.po`;
  const projectOf = (messages: Message[]) =>
    writeProject(scratch, [[catalog, encodePo({ messages })]]);

  // The catalog's real translations come back, into a copy that lacks them.
  const translated = projectOf([...messages.filter(isHeader), ...sent]);
  const [po, xliff] = ["returned.po", "returned.xlf"].map((name) => {
    const path = join(translated, name);
    run([join(SHIPPED, "msgkit"), "export", "--all", "-C", "po", language, "-o", path], translated);
    const text = Deno.readTextFileSync(path).replace(SENT_TRANSLATION, "");
    // xliff2po marks as fuzzy what is not approved.
    Deno.writeTextFileSync(path, text.replaceAll("<trans-unit ", '$&approved="yes" '));
    return path;
  });
  const input = projectOf(messages.map((one) => sent.has(one) ? { ...one, msgstr: [""] } : one));

  const work = (kind: string, file: string, peers: Record<string, Side | undefined>): Work => ({
    title: `${pair.name}, ${sent.size} messages in ${kind}`,
    input,
    evidence: ({ folder }) => translations(liveMessages(join(folder, catalog))),
    expected: translations(messages),
    sides: { ours: sideIn(SHIPPED, ["msgkit", "import", file]), ...peers },
  });
  const ofGnu = (...words: string[]) => gnu ? sideIn(gnu, [...words, "-o", catalog]) : undefined;
  const pomerge = (file: string) => [
    ["pomerge", "--progress=none", "-t", catalog, "-i", file, "-o", "merged.po"],
    ["mv", "merged.po", catalog],
  ];
  const hasToolkit = isInstalled("pomerge") && isInstalled("xliff2po");
  const ofToolkit = (...commands: string[][]) => hasToolkit ? { commands } : undefined;
  const poPeers = {
    "`msgcat`": ofGnu("msgcat", "--use-first", po, catalog),
    "`msgmerge -C`": ofGnu("msgmerge", "-qN", "-C", po, catalog, catalog),
    "`pomerge`": ofToolkit(...pomerge(po)),
  };
  const xliffPeers = {
    "`pomerge`": ofToolkit(...pomerge(xliff)),
    "`xliff2po` and `pomerge`": ofToolkit(
      ["xliff2po", "--progress=none", xliff, "converted.po"],
      ...pomerge("converted.po"),
    ),
  };
  const results = race(setting, [work("PO", po, poPeers), work("XLIFF", xliff, xliffPeers)]);
  printAgainstPeers("Import", Object.keys({ ...poPeers, ...xliffPeers }), results);
}
