import type { Message } from "../catalog/message.ts";
import type { CheckedCatalog } from "./checked_catalog.ts";
import type { FileFindings, Findings } from "./finding.ts";
import type { CheckSettings, Purpose } from "./options.ts";

/** The option that turns a check on, unless it needs none. */
export type Condition =
  | "always"
  | "header"
  | "format"
  | "accelerator"
  | "compatibility"
  | "unflagged";

export type EntryCheck<Code extends string = string> = (
  entry: Message,
  findings: Findings<Code>,
  catalog: CheckedCatalog,
) => void;

/** Markup, links and code each have one of these. Most entries have none, and one look sees that. */
export const SIGNS = /[<{}`|\]_&=;]|--|t:/i;

/** A row has one of these. */
interface CheckFunctions<Code extends string> {
  /** Gets each compiled entry that has a msgid. */
  perEntry?: EntryCheck<Code>;
  /** Gets the header, if it is compiled. */
  perHeader?: EntryCheck<Code>;
  /** Gets each domain. */
  perCatalog?: (catalog: CheckedCatalog, findings: Findings<Code>) => void;
  /** Gets all entries of all domains. */
  perFile?: (messages: Message[], findings: FileFindings<Code>, settings: CheckSettings) => void;
}

export interface CheckRow<Code extends string = string> extends CheckFunctions<NoInfer<Code>> {
  codes: readonly Code[];
  /** The purposes that it serves, each with its condition. */
  when: Partial<Record<Purpose, Condition>>;
  /** Whether `perEntry` can find something only in an entry that has one of {@link SIGNS}. */
  needsSigns?: true;
  /** For these purposes, a code is reported only if `levels` names it. */
  onRequestFor?: readonly Purpose[];
}

/** Makes it a type error for a row's function to report a code that the row does not declare. */
export function row<Code extends string>(check: CheckRow<Code>): CheckRow {
  return check;
}

/** The rows that run with these settings. */
export function rowsFor(table: readonly CheckRow[], settings: CheckSettings): CheckRow[] {
  const { purpose, header = true, format = true, accelerator, compatibility, unflagged } = settings;
  if (accelerator === "") throw new RangeError("accelerator must not be empty");
  const holds: Record<Condition, boolean | undefined> = {
    always: true,
    header,
    format,
    accelerator: accelerator !== undefined,
    compatibility,
    unflagged,
  };
  return table.filter(({ when: { [purpose]: condition } }) => condition && holds[condition]);
}
