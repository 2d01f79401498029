/** The format languages, in the order in which their flags are written. */
export const FORMAT_NAMES = [
  "c",
  "objc",
  "c++",
  "python",
  "python-brace",
  "java",
  "java-printf",
  "csharp",
  "javascript",
  "scheme",
  "lisp",
  "elisp",
  "librep",
  "rust",
  "go",
  "ruby",
  "sh",
  "sh-printf",
  "awk",
  "lua",
  "object-pascal",
  "modula2",
  "d",
  "ocaml",
  "smalltalk",
  "qt",
  "qt-plural",
  "kde",
  "kde-kuit",
  "boost",
  "tcl",
  "perl",
  "perl-brace",
  "php",
  "gcc-internal",
  "gfc-internal",
  "ycp",
] as const;

export type FormatName = typeof FORMAT_NAMES[number];

/** From `X-format`, `possible-X-format`, `no-X-format` and `impossible-X-format`. */
export type FormatState = "yes" | "possible" | "no" | "impossible";

/** The counts that a plural entry can be asked for, from its `range:` flag. */
export interface Range {
  min: number;
  max: number;
}

/** What a message's flags mean. Values are shared between messages, so never change one. */
export interface FlagMeaning {
  readonly fuzzy: boolean;
  /** The last state given for each language, in written order. */
  readonly formatStates: ReadonlyMap<FormatName, FormatState>;
  /** The languages that are on, in written order. */
  readonly formats: readonly FormatName[];
  readonly range: Range | undefined;
  readonly wrap: boolean;
  /** Flags of other tools, without repeats. */
  readonly unknown: readonly string[];
}

const FORMAT_FLAG = /^(?:(no|possible|impossible)-)?(.+)-format$/;
const RANGE_FLAG = /^range: (\d+)\.\.(\d+)/;
const INT_MAX = 2147483647;

function readFormatFlag(flag: string): [FormatName, FormatState] | undefined {
  const match = FORMAT_FLAG.exec(flag);
  const name = match && FORMAT_NAMES.find((name) => name === match[2]);
  return name ? [name, (match[1] ?? "yes") as FormatState] : undefined;
}

function readRangeFlag(flag: string): Range | undefined {
  const match = RANGE_FLAG.exec(flag);
  if (!match) return undefined;
  const min = Math.min(Number(match[1]), INT_MAX), max = Math.min(Number(match[2]), INT_MAX);
  return min <= max ? { min, max } : undefined;
}

function rangeFlag({ min, max }: Range): string {
  return `range: ${min}..${max}`;
}

function isKnownWord(word: string): boolean {
  return word === "fuzzy" || word === "wrap" || word === "no-wrap" ||
    readFormatFlag(word) !== undefined;
}

/**
 * Splits the text after `#,`. Commas and white space both separate the flags that gettext knows;
 * other tools put spaces inside theirs, so unknown words stay together up to the next comma.
 */
export function splitFlagLine(line: string): string[] {
  const flags: string[] = [];
  let rangeIndex: number | undefined;
  let expectsRange = false;
  let unknownStart = -1;
  for (const { 0: word, index } of line.matchAll(/,|[^, \t\n\r\f\v]+/g)) {
    const isUnknown = word !== "," && word !== "range:" && !expectsRange && !isKnownWord(word);
    if (isUnknown) {
      if (unknownStart < 0) unknownStart = index;
      else flags.pop();
      flags.push(line.slice(unknownStart, index + word.length));
      continue;
    }
    unknownStart = -1;
    if (word === ",") continue;
    const range = expectsRange ? readRangeFlag("range: " + word) : undefined;
    // Within a line, the last range wins.
    if (range) flags[rangeIndex ??= flags.length] = rangeFlag(range);
    else if (!expectsRange && word !== "range:") flags.push(word);
    expectsRange = !expectsRange && word === "range:";
  }
  return flags;
}

/** Works out what flags mean. For many messages, use a {@link flagReader}. */
export function readFlags(flags: readonly string[]): FlagMeaning {
  const states = new Map<FormatName, FormatState>();
  const unknown = new Set<string>();
  let fuzzy = false, wrap = true;
  let range: Range | undefined;
  for (const flag of flags) {
    const format = readFormatFlag(flag);
    const next = format ? undefined : readRangeFlag(flag);
    if (format) states.set(format[0], format[1]);
    else if (next) {
      const known: Range = range ?? next;
      range = { min: Math.min(known.min, next.min), max: Math.max(known.max, next.max) };
    } else if (flag === "fuzzy") fuzzy = true;
    else if (flag === "wrap" || flag === "no-wrap") wrap = flag === "wrap";
    else unknown.add(flag);
  }
  const ordered = [...states].sort(([a], [b]) => FORMAT_NAMES.indexOf(a) - FORMAT_NAMES.indexOf(b));
  const formats = ordered.filter(([, state]) => state === "yes" || state === "possible");
  return {
    fuzzy,
    formatStates: new Map(ordered),
    formats: formats.map(([name]) => name),
    range,
    wrap,
    unknown: [...unknown],
  };
}

/** A {@link readFlags} that remembers its answers: a catalog has few distinct sets of flags. */
export function flagReader(): (flags: readonly string[]) => FlagMeaning {
  const none = readFlags([]);
  const known = new Map<string, FlagMeaning>();
  return (flags) => {
    if (flags.length === 0) return none;
    const key = flags.length === 1 ? flags[0] : flags.join("\n");
    let meaning = known.get(key);
    if (!meaning) known.set(key, meaning = readFlags(flags));
    return meaning;
  };
}

/** The flags as gettext writes them: `fuzzy`, the formats, the range, `no-wrap`, then the rest. */
export function listFlags(meaning: FlagMeaning): string[] {
  const flags = meaning.fuzzy ? ["fuzzy"] : [];
  for (const [name, state] of meaning.formatStates) {
    if (state !== "impossible") flags.push(`${state === "no" ? "no-" : ""}${name}-format`);
  }
  if (meaning.range) flags.push(rangeFlag(meaning.range));
  if (!meaning.wrap) flags.push("no-wrap");
  return flags.concat(meaning.unknown);
}

/** A copy of the flags with `fuzzy` set or cleared. */
export function withFuzzy(flags: readonly string[], fuzzy: boolean): string[] {
  const others = flags.filter((flag) => flag !== "fuzzy");
  return fuzzy ? ["fuzzy", ...others] : others;
}

/** The flags, and those of `more` that do not set the same thing: `max-length:5` hides `max-length:9`. */
export function addFlags(flags: readonly string[], more: readonly string[]): string[] {
  const nameOf = (flag: string) => flag.split(":", 1)[0];
  const taken = new Set(flags.map(nameOf));
  return flags.concat(more.filter((flag) => !taken.has(nameOf(flag))));
}
