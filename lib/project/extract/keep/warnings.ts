import type { Diagnostic } from "../../../catalog/diagnostic.ts";
import { counted, someOf } from "../../../catalog/text.ts";
import type { Unread } from "../../sources/find_sources.ts";
import type { Sighting } from "./searched_file.ts";

interface Cause extends Unread {
  paths: Set<string>;
  line: number | undefined;
  keptCount: number;
}

const NAMES_SHOWN = 5;

/**
 * One warning for each reason that files were skipped for, or that messages were kept for.
 * `pruningCost` counts the finished translations of all kept messages.
 */
export function causeWarnings(
  skipped: string[],
  kept: Sighting[][],
  whyUnread: (path: string) => Unread,
  pruningCost: () => number,
): Diagnostic[] {
  const causes = new Map<string, Cause>();
  const note = (why: Unread, path: string, line?: number): Cause => {
    const cause = causes.get(why.reason) ?? { ...why, paths: new Set(), line, keptCount: 0 };
    cause.paths.add(path);
    return causes.set(why.reason, cause).get(why.reason)!;
  };
  for (const sightings of kept) {
    const { path, line, wasRead, callee } = sightings.find(({ wasRead }) => !wasRead) ??
      sightings[0];
    note(wasRead ? whyUnmarked(callee) : whyUnread(path), path, line).keptCount++;
  }
  for (const path of skipped) note(whyUnread(path), path);
  const cost = counted(kept.length > 0 ? pruningCost() : 0, "finished translation");
  const orPrune = `; or drop all kept messages with --prune, which would make ${cost} obsolete`;
  return [...causes.values()].map(({ code, reason, hint, paths, line, keptCount }) => {
    const [file, ...others] = paths;
    const where = others.length > 0 ? ` (also in ${someOf(others, NAMES_SHOWN)})` : "";
    const outcome = keptCount > 0
      ? `; ${counted(keptCount, "message")} that would have been dropped ${
        keptCount > 1 ? "are" : "is"
      } kept`
      : "";
    return {
      severity: "warning",
      code,
      message: reason + where + outcome,
      hint: keptCount > 0 ? hint + orPrune : hint,
      file,
      line,
    };
  });
}

function whyUnmarked(callee: string | undefined): Unread {
  if (callee === undefined) {
    const reason = "the text of a message is here, but not in a keyword's call";
    return { code: "message-kept", reason, hint: "mark it for translation" };
  }
  const reason = `the text of a message is given to ${callee}, which does not extract it`;
  return { code: "message-kept", reason, hint: `if it translates, add --keyword=${callee}` };
}
