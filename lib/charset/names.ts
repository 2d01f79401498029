/** The charsets that can be read and written, in gettext's spelling. */
// deno-fmt-ignore
export const CHARSET_NAMES: readonly string[] = [
  "UTF-8", "ASCII",
  "ISO-8859-1", "ISO-8859-2", "ISO-8859-3", "ISO-8859-4", "ISO-8859-5", "ISO-8859-6", "ISO-8859-7",
  "ISO-8859-8", "ISO-8859-9", "ISO-8859-13", "ISO-8859-14", "ISO-8859-15", "ISO-8859-16",
  "KOI8-R", "KOI8-U", "KOI8-T", "CP850", "CP866", "CP874",
  "CP1250", "CP1251", "CP1252", "CP1253", "CP1254", "CP1255", "CP1256", "CP1257", "CP1258",
  "TIS-620", "VISCII", "GEORGIAN-PS",
  "EUC-JP", "SHIFT_JIS", "CP932", "EUC-KR", "CP949", "JOHAB",
  "GB2312", "GBK", "GB18030", "BIG5", "CP950", "BIG5-HKSCS",
];

/** The name of the one charset that gettext knows and that has no table here. */
const UNSUPPORTED = "EUC-TW";

/** The entry of {@link CHARSET_NAMES} for a name that gettext itself accepts. */
export function canonicalName(name: string): string | undefined {
  const upper = name.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
  if (upper === "US-ASCII" || upper === "ANSI_X3.4-1968") return "ASCII";
  const spelled = upper.replace(/^ISO_/, "ISO-");
  return CHARSET_NAMES.includes(spelled) ? spelled : undefined;
}

/** Other names in common use, in the form that {@link squeeze} gives. */
const OTHER_NAMES: Record<string, string> = {
  "UTF-8": "CP65001 UTF8SIG UTF8BOM UTF8MB4",
  "ASCII": "USASCII ANSIX341968 ISO646US",
  "ISO-8859-1": "LATIN1 L1 CP819 ISO885911987",
  "ISO-8859-2": "LATIN2 L2 ISO885921987",
  "ISO-8859-3": "LATIN3 L3",
  "ISO-8859-4": "LATIN4 L4",
  "ISO-8859-8": "ISO88598I",
  "ISO-8859-9": "LATIN5 L5",
  "ISO-8859-13": "LATIN7 L7",
  "ISO-8859-14": "LATIN8 L8",
  "ISO-8859-15": "LATIN9 L9",
  "ISO-8859-16": "LATIN10 L10",
  "EUC-JP": "UJIS",
  "SHIFT_JIS": "SJIS MSKANJI",
  "CP932": "CP31J",
  // Microsoft's programs write the name of the Korean standard when they mean their extension.
  "CP949": "UHC KSC56011987 KSC5601",
  "JOHAB": "CP1361",
  "GB2312": "EUCCN GB231280",
  "GBK": "CP936",
  "BIG5": "BIGFIVE",
};

/** Drops what varies between spellings: case, punctuation, trailing parameters and vendors. */
function squeeze(spelling: string): string {
  return spelling.split(";", 1)[0].toUpperCase()
    .replace(/^["']?X-/, "")
    .replace(/[-_.,:"'\s]/g, "")
    .replace(/^(?:WINDOWS|WIN|MS|IBM)(?:CP)?(?=\d)/, "CP")
    .replace(/^(?:ISOIEC)?8859/, "ISO8859")
    .replace(/^ISOLATIN/, "LATIN");
}

/** The name that gettext knows for any clear spelling, such as `utf8`, `latin1` or `SJIS`. */
export function standardCharsetName(spelling: string): string | undefined {
  const key = squeeze(spelling);
  return CHARSET_NAMES.find((name) =>
    squeeze(name) === key || OTHER_NAMES[name]?.split(" ").includes(key)
  );
}

/** Whether this names a charset that gettext knows but that cannot be read or written here. */
export function isUnsupportedCharset(name: string): boolean {
  return name !== "UTF-8" && squeeze(name) === squeeze(UNSUPPORTED);
}
