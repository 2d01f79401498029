import type { Keywords } from "./keywords.ts";
import { endingsOf } from "./landmarks.ts";
import { asPattern } from "./quiet_code.ts";

/** Matches wherever a keyword may be renamed, which spares most files a closer look. */
export function renamingPattern(keywords: Keywords): RegExp {
  const endings = endingsOf([...keywords.keys()]).map(asPattern).join("|");
  return new RegExp(`(?:${endings})(?:[\\s\\\\]+as[\\s\\\\]+|\\s*:\\s*)[\\w$]+(?![\\w$(.])`, "g");
}

/** Where the last match of `renamingPattern` ends, or 0. */
export function endOfRenamings(text: string, pattern: RegExp): number {
  let end = 0;
  while (pattern.test(text)) end = pattern.lastIndex;
  return end;
}
