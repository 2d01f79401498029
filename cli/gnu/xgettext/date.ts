import { quote } from "../../../lib/catalog/diagnostic.ts";
import { usageError } from "../../../lib/options/arguments.ts";
import { statIfPresent } from "../../io/read_file.ts";

/** Up to the year 5138, so that the year has four digits. */
const EPOCH_SECONDS = /^\d{1,11}$/;

/**
 * A template's date: `SOURCE_DATE_EPOCH`, or else when the newest of the files was changed, so that
 * unchanged sources give the same bytes. It is the present if one of them has no such time.
 */
export function creationDate(paths: readonly string[]): Date {
  const epoch = Deno.env.get("SOURCE_DATE_EPOCH");
  if (epoch) {
    if (EPOCH_SECONDS.test(epoch)) return new Date(Number(epoch) * 1000);
    const hint = "set it to the seconds since 1970, or unset it";
    throw usageError(`SOURCE_DATE_EPOCH is ${quote(epoch)}, which is no time`, hint);
  }
  const times = paths.map((path) => statIfPresent(path)?.mtime?.getTime() ?? Date.now());
  return new Date(times.length > 0 ? times.reduce((a, b) => Math.max(a, b)) : Date.now());
}
