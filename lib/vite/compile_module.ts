import {
  CatalogError,
  type CheckLevels,
  checkPo,
  compileJson,
  type Diagnostic,
  getHeader,
  languageOfPath,
  parsePo,
} from "../../mod.ts";

/** The options of the Vite plug-in. */
export interface GettextOptions {
  /** Compiles fuzzy translations too. */
  useFuzzy?: boolean | undefined;
  /** Turns the findings of a code off, or makes them warnings or errors. */
  levels?: CheckLevels | undefined;
}

/** The JavaScript for a PO file. There is none if a diagnostic is an error. */
export function compileModule(
  bytes: Uint8Array,
  file: string,
  { useFuzzy, levels }: GettextOptions,
): { code?: string; diagnostics: Diagnostic[] } {
  const diagnostics = checkPo(bytes, { file, useFuzzy, levels });
  if (diagnostics.some(({ severity }) => severity === "error")) return { diagnostics };
  try {
    const catalog = parsePo(bytes, { file });
    const language = getHeader(catalog, "Language") || languageOfPath(file);
    const json = JSON.stringify(compileJson(catalog, { language, useFuzzy }));
    // In an object literal, the key "__proto__" would set the prototype.
    const code = `export default /* @__PURE__ */ JSON.parse(${JSON.stringify(json)});`;
    return { code, diagnostics };
  } catch (error) {
    if (error instanceof CatalogError) {
      return { diagnostics: diagnostics.concat(error.diagnostics) };
    }
    throw error;
  }
}
