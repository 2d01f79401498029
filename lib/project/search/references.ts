/** The file names that a reference may stand for, the likeliest first. */
export function namesBehind(written: string): string[] {
  const name = written.replaceAll("\\", "/").replace(/:$/, "");
  // intltool, Django and converters of templates refer to the code that they make of a source.
  return [...new Set([name, name.replace(/(\.\w+)\.(?:[ch]|py|php)$/, "$1"), name + ".in"])];
}
