// msgkit diff on a catalog before and after a merge, against git's comparison of lines.

import { join } from "@std/path";
import { SHIPPED, sideIn } from "./builds.ts";
import type { Pair } from "./catalogs.ts";
import { keysIn } from "./evidence.ts";
import { run } from "./measure.ts";
import { isInstalled, printAgainstPeers } from "./peers.ts";
import { race } from "./race.ts";
import type { Setting } from "./setting.ts";

/** A msgid that neither side wraps or escapes, so that it can be looked for in what they print. */
const PLAIN = /^[\w ]{10,50}$/;

/** What msgkit puts around the new words of a reworded message. */
const WORD_MARKS = /\{\+|\+\}/g;

export function benchDiff(setting: Setting, { name, catalog, template }: Pair): void {
  const merged = join(setting.scratch, "merged.po");
  run([join(SHIPPED, "msgmerge"), "-q", "--previous", catalog, template, "-o", merged]);
  const old = new Set(keysIn(catalog));
  const added = keysIn(merged).filter((key) => !old.has(key) && PLAIN.test(key));
  const git = ["git", "diff", "--no-index", "--no-ext-diff", catalog, merged];
  const peers = {
    "`git diff`": isInstalled("git") ? { commands: [git], reportsFindings: true } : undefined,
  };
  const results = race(setting, [{
    title: `${name}, before and after a merge`,
    keepsInput: true,
    evidence: ({ printed }) => {
      const text = printed.replace(WORD_MARKS, "");
      return added.filter((msgid) => text.includes(`"${msgid}"`));
    },
    expected: added,
    sides: { ours: sideIn(SHIPPED, ["msgkit", "diff", catalog, merged]), ...peers },
  }]);
  printAgainstPeers("Diff", Object.keys(peers), results);
}
