import {
  CatalogError,
  check,
  type CheckLevels,
  compileJson,
  type Diagnostic,
  getHeader,
  parsePo,
} from "../../mod.ts";
import { languageOfPath } from "./language_of_path.ts";

/** The options of the Vite plug-in. */
export interface GettextOptions {
  /** Compiles fuzzy translations too. */
  useFuzzy?: boolean | undefined;
  /** Turns the findings of a code off, or makes them warnings or errors. */
  levels?: CheckLevels | undefined;
}

/** No runtime reads these fields. */
const USUAL_LEVELS: CheckLevels = { "header-field-missing": "off", "header-field-unset": "off" };

/** The JavaScript for a PO file. There is none if a diagnostic is an error. */
export function compileModule(
  bytes: Uint8Array,
  file: string,
  { useFuzzy, levels }: GettextOptions,
): { code?: string; diagnostics: Diagnostic[] } {
  const warnings: Diagnostic[] = [];
  try {
    const catalog = parsePo(bytes, { file, onWarning: (warning) => warnings.push(warning) });
    const language = getHeader(catalog, "Language") || languageOfPath(file);
    const diagnostics = withLevels(warnings, levels).concat(
      check(catalog, { language, useFuzzy, levels: { ...USUAL_LEVELS, ...levels } }),
    );
    if (diagnostics.some(({ severity }) => severity === "error")) return { diagnostics };
    const json = JSON.stringify(compileJson(catalog, { language, useFuzzy }));
    // In an object literal, the key "__proto__" would set the prototype.
    const code = `export default /* @__PURE__ */ JSON.parse(${JSON.stringify(json)});`;
    return { code, diagnostics };
  } catch (error) {
    if (error instanceof CatalogError) return { diagnostics: error.diagnostics };
    throw error;
  }
}

/** The reader has no `levels` of its own. */
function withLevels(warnings: Diagnostic[], levels: CheckLevels = {}): Diagnostic[] {
  return warnings.flatMap((found) => {
    const severity = levels[found.code] ?? found.severity;
    return severity === "off" ? [] : { ...found, severity };
  });
}
