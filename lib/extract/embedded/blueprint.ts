import { UTF_8 } from "../../charset/utf8.ts";
import { codeReader, type Reader } from "../core/reader.ts";
import { cLanguage } from "../languages/c/language.ts";

/**
 * GTK's Blueprint. Its strings, comments and calls are those of C, and builds rely on the flags
 * that they get as C. But a string may stand in single quotes too.
 */
export const blueprintReader: Reader = codeReader((settings) => {
  const c = cLanguage("C", { ...settings, singleQuotes: true });
  return {
    ...c,
    keywords: [...c.keywords, "_", "C_:1c,2"],
    extract: (source, scan) => c.extract({ ...source, charset: source.charset ?? UTF_8 }, scan),
  };
});
