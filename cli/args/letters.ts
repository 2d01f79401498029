import type { Option } from "../../lib/options/arguments.ts";

/** Shared options, for a command in which these letters mean something else or nothing. */
export function withoutLetters(options: Option[], letters: string): Option[] {
  return options.map(({ short, ...long }) =>
    short === undefined || letters.includes(short) ? long : { ...long, short }
  );
}
