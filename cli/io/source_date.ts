import { quote } from "../../lib/catalog/diagnostic.ts";
import { usageError } from "../../lib/options/arguments.ts";
import { host } from "../host/current.ts";

/** Up to the year 5138, so that the year has four digits. */
const EPOCH_SECONDS = /^\d{1,11}$/;

/** The date that `SOURCE_DATE_EPOCH` gives to templates, if it is set. */
export function sourceDate(): Date | undefined {
  const epoch = host.env.get("SOURCE_DATE_EPOCH");
  if (!epoch) return undefined;
  if (EPOCH_SECONDS.test(epoch)) return new Date(Number(epoch) * 1000);
  const hint = "set it to the seconds since 1970, or unset it";
  throw usageError(`SOURCE_DATE_EPOCH is ${quote(epoch)}, which is no time`, hint);
}
