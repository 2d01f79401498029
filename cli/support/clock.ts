import { quote } from "../../lib/catalog/diagnostic.ts";
import { usageError } from "./options.ts";

/** The local time as headers give it, `2026-01-31 14:05+0100`. `SOURCE_DATE_EPOCH` fixes it. */
export function currentDate(): string {
  const fixed = Deno.env.get("SOURCE_DATE_EPOCH");
  if (fixed && !/^\d{1,11}$/.test(fixed)) {
    throw usageError(`SOURCE_DATE_EPOCH is ${quote(fixed)}`, "set it to the seconds since 1970");
  }
  const now = fixed ? new Date(1000 * Number(fixed)) : new Date();
  const offset = -Math.round(now.getTimezoneOffset());
  const local = new Date(now.getTime() + 60_000 * offset).toISOString();
  const zone = 100 * Math.floor(Math.abs(offset) / 60) + Math.abs(offset) % 60;
  const sign = offset < 0 ? "-" : "+";
  return `${local.slice(0, 10)} ${local.slice(11, 16)}${sign}${String(zone).padStart(4, "0")}`;
}
