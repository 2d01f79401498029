import { UTF_8 } from "../../../charset/utf8.ts";
import type { Reader } from "../../core/reader.ts";
import { contentOf } from "../../core/source.ts";
import { jsonValues } from "./json.ts";
import { addValues, type ValueRule } from "./rules.ts";
import { xmlValues } from "./xml.ts";

/** Reads JSON or XML, as the file's first sign tells. */
export function valuesReader(rules: readonly ValueRule[]): Reader {
  return (sink) => (source, reference) => {
    const content = contentOf(source);
    const start = typeof content === "string" ? content : UTF_8.decode(content.subarray(0, 1024));
    const values = /^[^{["]*</.test(start) ? xmlValues(source) : jsonValues(source);
    addValues(sink, values, rules, { file: source.file, reference });
  };
}
