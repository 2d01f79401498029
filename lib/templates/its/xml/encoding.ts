import { catalogError, quote } from "../../../catalog/diagnostic.ts";
import { applyByteOrderMark } from "../../../charset/bom.ts";
import { resolveCharset } from "../../../charset/catalog_charset.ts";
import { OPAQUE } from "../../../charset/registry.ts";
import { UTF_8 } from "../../../charset/utf8.ts";
import { encodeUtf16 } from "../../../charset/utf16.ts";

/** A field of the XML declaration, such as `encoding`. */
export function declared(source: string, field: string): string | undefined {
  if (!/^<\?xml\s/.test(source)) return undefined;
  const declaration = source.slice(0, source.indexOf("?>"));
  return new RegExp(`${field}\\s*=\\s*["']([^"']*)`).exec(declaration)?.[1];
}

/** The text of an XML file. Bytes that its encoding lacks come back as raw bytes. */
export function decodeXml(input: string | Uint8Array, file: string | undefined): string {
  const bytes = applyByteOrderMark(input, file);
  if (typeof bytes === "string") return bytes;
  const name = declared(UTF_8.decode(bytes.subarray(0, 256)), "encoding") ?? "UTF-8";
  const charset = resolveCharset(name);
  if (charset !== OPAQUE) return charset.decode(bytes);
  const hint = 'save the file as UTF-8, and declare encoding="UTF-8"';
  const message = `cannot read the encoding ${quote(name)}`;
  throw catalogError("unknown-charset", message, { file, line: 1, hint });
}

/** Characters that the encoding lacks become character references. */
export function encodeXml(text: string, encoding = "UTF-8"): Uint8Array {
  if (/^UTF-?16/i.test(encoding)) {
    return encodeUtf16(encoding.endsWith("16") ? "\ufeff" + text : text, !/BE$/i.test(encoding));
  }
  const charset = resolveCharset(encoding);
  if (charset === UTF_8) return charset.encode(text);
  const spell = (char: string) => charset.canEncode(char) ? char : `&#${char.codePointAt(0)};`;
  return charset.encode(text.replace(/[\x80-\u{10ffff}]/gu, spell));
}
