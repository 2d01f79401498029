import { type CatalogError, catalogError, quote } from "../catalog/diagnostic.ts";

/** The error for a character that a charset lacks. */
export function unencodable(codePoint: number, charsetName: string): CatalogError {
  const number = "U+" + codePoint.toString(16).toUpperCase().padStart(4, "0");
  const isSurrogate = codePoint >= 0xd800 && codePoint <= 0xdfff;
  return catalogError(
    "unencodable-character",
    `${quote(String.fromCodePoint(codePoint))} (${number}) cannot be written in ${charsetName}`,
    {
      hint: isSurrogate
        ? "this is half of a surrogate pair; add the other half or remove it"
        : "convert the catalog to UTF-8 with msgconv --to-code=UTF-8",
    },
  );
}
