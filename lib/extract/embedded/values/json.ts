import { catalogError } from "../../../catalog/diagnostic.ts";
import { UTF_8 } from "../../../charset/utf8.ts";
import { placeAt, tokensOf, validLength } from "../../../syntax/json/places.ts";
import { decodeSource, type Source } from "../../core/source.ts";
import type { Value } from "./rules.ts";

/** Each value has its whole path, so the work grows with the depth. */
const MAX_DEPTH = 100;

/** The strings of a JSON file, without its keys. */
export function jsonValues(source: Source): Value[] {
  const { file } = source, text = decodeSource(source, UTF_8), values: Value[] = [];
  const refusal = (message: string, offset: number) =>
    catalogError("json-syntax", message, { file, ...placeAt(text, offset) });
  try {
    JSON.parse(text);
  } catch {
    throw refusal("this is not valid JSON", validLength(text));
  }
  let line = 1, counted = 0, previous = "";
  for (const { token, index, key } of tokensOf(text)) {
    if (key.length > MAX_DEPTH) throw refusal(`it is nested over ${MAX_DEPTH} deep`, index);
    if (token[0] === '"' && (previous === ":" || typeof key.at(-1) === "number")) {
      for (; counted < index; counted++) if (text[counted] === "\n") line++;
      values.push({ path: key.join("/"), text: stringOf(token), line });
    }
    previous = token;
  }
  return values;
}

/** An escape may spell half a character or a NUL, which no catalog can hold. */
function stringOf(token: string): string {
  const text: string = JSON.parse(token);
  // Invalid bytes are left for the collector to report.
  return (token.isWellFormed() ? text.toWellFormed() : text).replaceAll("\0", "\ufffd");
}
