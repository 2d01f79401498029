import { catalogError } from "../catalog/diagnostic.ts";

/** gettext's names for what `TextDecoder` knows by another. */
const LABELS: Record<string, string> = {
  cp874: "dos-874",
  cp932: "sjis",
  cp949: "euc-kr",
  cp950: "big5",
  charset: "utf-8",
};

const JIS = "\uff5e\u301c\u2225\u2016\uff0d\u2212\uffe0\xa2\uffe1\xa3\uffe2\xac";

/** Pairs: a character as `TextDecoder` reads it after Microsoft, then as the standard has it. */
const CORRECTIONS: Record<string, string> = {
  "euc-jp": JIS,
  "shift_jis": JIS,
  "gb2312": "\xb7\u30fb\u2014\u2015",
};

/**
 * Decodes with the platform's tables, as the library's own would not fit a small runtime. The
 * result throws on invalid bytes.
 */
export function decoderFor(
  charset: string,
  file: string | undefined,
): (bytes: Uint8Array) => string {
  const name = charset.toLowerCase();
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(LABELS[name] ?? name, { fatal: true, ignoreBOM: true });
  } catch {
    throw catalogError("unsupported-charset", `cannot decode ${charset}; compile to UTF-8`, {
      file,
    });
  }
  // To TextDecoder, Latin-1 is Windows-1252.
  if (name === "iso-8859-1") {
    return (bytes) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  }
  const pairs = CORRECTIONS[name];
  return (bytes) => {
    let text = decoder.decode(bytes);
    for (let i = 0; i < pairs?.length; i += 2) text = text.replaceAll(pairs[i], pairs[i + 1]);
    return text;
  };
}
