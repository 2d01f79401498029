/** The file names that a reference may stand for, the likeliest first. */
export function namesBehind(written: string): string[] {
  const name = written.replaceAll("\\", "/").replace(/:$/, "");
  return [...new Set([name, sourceBehind(name), name + ".in"])];
}

/** intltool, Django and converters of templates refer to the code that they make of a source. */
export function sourceBehind(name: string): string {
  return name.replace(/(\.\w+)\.(?:[ch]|py|php)$/, "$1");
}
