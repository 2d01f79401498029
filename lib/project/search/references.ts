/** The file names that a reference may stand for, the likeliest first. */
export function namesBehind(written: string): string[] {
  const name = written.replaceAll("\\", "/").replace(/:$/, "");
  // intltool and Django refer to the C or Python file that they make of a source.
  return [...new Set([name, name.replace(/(\.\w+)\.(?:h|py)$/, "$1"), name + ".in"])];
}
