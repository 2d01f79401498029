/** Few enough arguments for any engine's stack. */
const CHUNK = 8192;

/** The string of these UTF-16 code units. Unlike `TextDecoder`, this keeps lone surrogates. */
export function unitsToString(units: Uint8Array | Uint16Array): string {
  let text = "";
  for (let start = 0; start < units.length; start += CHUNK) {
    text += Reflect.apply(String.fromCharCode, null, units.subarray(start, start + CHUNK));
  }
  return text;
}
