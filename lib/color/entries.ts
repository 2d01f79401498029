/** A line that holds a quoted string, taken apart. Joined in order, the parts are the line. */
export interface StringLine {
  /** `#~ `, `#| `, `#~| ` or nothing. */
  prefix: string;
  /** Empty on a line that continues a string. */
  keyword: string;
  gap: string;
  /** The escaped text between the quotes. */
  content: string;
  /** The keyword that began the string. */
  owner: string;
}

export type EntryLine = StringLine | string;

const STRING_START = /^(#~\| |#~ |#\| |)(msgctxt|msgid_plural|msgid|msgstr(?:\[\d+\])?|)( *)"/;

function readLine(line: string, owner: string): EntryLine {
  const match = STRING_START.exec(line);
  if (!match || line.length === match[0].length || !line.endsWith('"')) return line;
  const [head, prefix, keyword, gap] = match;
  return { prefix, keyword, gap, content: line.slice(head.length, -1), owner: keyword || owner };
}

/** Groups the writer's lines by entry. Each separator and `domain` line is a group by itself. */
export function* splitEntries(text: string): Generator<EntryLine[]> {
  let entry: EntryLine[] = [], owner = "";
  for (const source of text.split("\n")) {
    const line = readLine(source, owner);
    const isTranslation = typeof line !== "string" && line.owner.startsWith("msgstr");
    const endsEntry = owner.startsWith("msgstr") && !isTranslation;
    // The strict style separates entries with "#".
    const standsAlone = source === "" || source.startsWith("domain ") ||
      (source === "#" && endsEntry);
    if ((endsEntry || standsAlone) && entry.length > 0) {
      yield entry;
      entry = [];
    }
    if (standsAlone) yield [line];
    else entry.push(line);
    owner = typeof line === "string" ? "" : line.owner;
  }
  if (entry.length > 0) yield entry;
}
