import { CHARSET_PLACEHOLDER, declareCharset, declaredCharset } from "../../../catalog/header.ts";
import { quote } from "../../../catalog/diagnostic.ts";
import { NON_ASCII } from "../../../catalog/text.ts";
import { resolveCharset } from "../../../charset/catalog_charset.ts";
import { RAW_BYTE } from "../../../charset/charset.ts";
import { findCharset, OPAQUE, standardCharsetName } from "../../../charset/registry.ts";
import { explainRunOnHeader } from "../../../charset/run_on_header.ts";
import { decodeStrictUtf8, UTF_8 } from "../../../charset/utf8.ts";
import type { FaultyFile, Mending } from "./fixer.ts";

/** An escape such as `\351` stands for a byte in the charset that its writer had in mind. */
const ESCAPED_BYTE = /\\(?:[23][0-7]{2}|x[89a-f][\da-f])/i;

/** The name as the header's own lines spell it, which a byte order mark does not overrule. */
const WRITTEN_NAME = /(?<=^[ \t]*(?:msgstr[ \t]*)?".*charset=)[^\s"\\]*(?=\\n|\s|"\s*$(?![^]))/m;

/** Makes the header name the charset that the file is in. No other byte changes. */
export function nameCharset({ bytes, draft, isTemplate }: FaultyFile): Mending | undefined {
  const header = draft?.header?.msgstr[0];
  if (!draft || !header) return undefined;
  let written: string | undefined;
  draft.editHeader((lines) => (written = WRITTEN_NAME.exec(lines)?.[0], lines));
  const old = written ?? declaredCharset(header);
  const isUnset = !old || old === CHARSET_PLACEHOLDER;
  if (isUnset && isTemplate || old && explainRunOnHeader(old)) return undefined;
  // A field that runs on from another would be there twice.
  if (old === undefined && /.Content-Type:/.test(header)) return undefined;
  const right = rightName(isUnset ? undefined : old, bytes);
  if (!right) return undefined;
  const { name, code } = right;
  return {
    bytes: written === undefined
      ? draft.withHeaderText(declareCharset(header, name))
      : draft.editHeader((lines) => lines.replace(WRITTEN_NAME, name)),
    code,
    done: [
      old ? `changed the charset from ${quote(old)} to ${name}` : `declared the charset ${name}`,
    ],
  };
}

function rightName(
  declared: string | undefined,
  bytes: Uint8Array,
): { name: string; code: string } | undefined {
  const decoded = decodeStrictUtf8(bytes);
  const utf8 = decoded === undefined || ESCAPED_BYTE.test(decoded) ? undefined : decoded;
  if (declared === undefined) {
    return utf8 === undefined ? undefined : { name: UTF_8.name, code: "missing-charset" };
  }
  const charset = resolveCharset(declared);
  if (charset !== UTF_8 && utf8 !== undefined && NON_ASCII.test(utf8)) {
    if (bytes[0] === 0xef) return { name: UTF_8.name, code: "charset-overruled" };
    // Text with one byte for each character is hardly ever valid UTF-8. In GBK and its kin it can be.
    const text = charset.decode(bytes);
    if (text.length === bytes.length || RAW_BYTE.test(text)) {
      const known = RAW_BYTE.test(text) ? "invalid-bytes" : "charset-mismatch";
      return { name: UTF_8.name, code: charset === OPAQUE ? "unknown-charset" : known };
    }
  }
  const standard = findCharset(declared) ? undefined : standardCharsetName(declared);
  return standard === undefined ? undefined : { name: standard, code: "charset-spelling" };
}
