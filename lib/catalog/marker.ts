export const MARKER_SIGN = "#-#-#-#-#";

/** The line before each of an entry's competing texts. Translators' editors know this form. */
export function marker(source: string): string {
  return `${MARKER_SIGN}  ${source}  ${MARKER_SIGN}`;
}
