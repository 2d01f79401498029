export interface Section {
  name: string;
  /** Keys have `_` for `-`. */
  values: Map<string, string>;
}

/** Reads an INI file, or as much of a TOML file as looks like one. */
export function sectionsOf(text: string): Section[] {
  const sections: Section[] = [];
  let key: string | undefined;
  for (const line of text.split("\n")) {
    if (/^\s*(?:[#;]|$)/.test(line)) continue;
    const name = /^\[(.*)\]/.exec(line)?.[1], pair = /^([\w-]+)[ \t]*[=:](.*)/.exec(line);
    const values = sections.at(-1)?.values;
    if (name !== undefined) {
      sections.push({ name: name.replace(/^\[(.*)\]$/, "$1").trim(), values: new Map() });
      key = undefined;
    } else if (pair) values?.set(key = pair[1].replaceAll("-", "_"), pair[2].trim());
    else if (key) values?.set(key, `${values.get(key)} ${line.trim()}`.trim());
  }
  return sections;
}

export function isTrue(value: string): boolean {
  return /^(?:1|true|yes|on)\b/i.test(value);
}

/** The strings in a value of TOML or JavaScript. */
export function quotedIn(text: string): string[] {
  return [...text.matchAll(/"([^"\n]*)"|'([^'\n]*)'|`([^`\n]*)`/g)]
    .map(([, double, single, back]) => double ?? single ?? back);
}

/** The strings that a key of a JavaScript or JSON object has: its one, or those in its list. */
export function stringsOfKey(code: string, key: string): string[] {
  const value = `\\[[^\\]]*\\]|"[^"\\n]*"|'[^'\\n]*'`;
  return quotedIn(new RegExp(`\\b${key}["']?\\s*:\\s*(${value})`).exec(code)?.[1] ?? "");
}
