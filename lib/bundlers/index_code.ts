// The code of `virtual:msgkit`.

const BUILT = `
export const available = [...loaders.keys()];
export const load = async (language) => (await loaders.get(language)?.())?.default;
export const onChange = () => () => {};
`;

// An edit runs the module anew, but the app keeps its first exports. So they share their state.
// Without a listener, or with another source language, the update goes on to the importers.
const HOT = `
const shared = import.meta.hot?.data ?? {};
shared.loaders = loaders;
const listeners = shared.listeners ??= new Set();
export const available = shared.available ??= [];
available.splice(0, available.length, ...loaders.keys());
export const load = async (language) => (await shared.loaders.get(language)?.())?.default;
export function onChange(listener) {
  const own = () => listener();
  listeners.add(own);
  return () => void listeners.delete(own);
}
if (import.meta.hot) {
  import.meta.hot.accept((next) => {
    if (!next) return;
    if (listeners.size === 0 || next.sourceLanguage !== sourceLanguage) import.meta.hot.invalidate();
    else for (const listener of [...listeners]) listener();
  });
}
`;

/** `specifiers` says what to import for each language. */
export function indexCode(
  specifiers: Map<string, string>,
  sourceLanguage: string,
  isHot: boolean,
): string {
  const rows = [...specifiers].map(([language, specifier]) =>
    `  [${JSON.stringify(language)}, () => import(${JSON.stringify(specifier)})],\n`
  );
  return `const loaders = new Map([\n${rows.join("")}]);\n` +
    `export const sourceLanguage = ${JSON.stringify(sourceLanguage)};` + (isHot ? HOT : BUILT);
}
