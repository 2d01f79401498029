import { quote } from "../../catalog/diagnostic.ts";

/** Which calls count, of keywords that name their domain argument. */
export interface Domains {
  own: string;
  /** Those of the project's other sets, which take their calls themselves. */
  others: readonly string[];
}

export type Warn = (code: string, message: string, line: number, hint: string) => void;

/** Whether a message of this domain is to be extracted. Warns of one that no set takes. */
export function isOwnDomain(
  given: string | undefined,
  line: number,
  domains: Domains | undefined,
  warn: Warn,
): boolean {
  if (!domains || given === domains.own) return true;
  if (given !== undefined && domains.others.includes(given)) return false;
  const domain = given === undefined ? "no domain" : `the domain ${quote(given)}`;
  const hint = `if its translation is in these catalogs, give it the domain ${quote(domains.own)}`;
  warn("other-domain", `a message with ${domain} is not extracted`, line, hint);
  return false;
}
