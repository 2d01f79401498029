import type { Message } from "../catalog/message.ts";
import type { CheckedCatalog } from "./checked_catalog.ts";
import { finding, type Findings, formName } from "./finding.ts";
import { sourceTexts } from "./source_text.ts";

/** What is wrong with one translation. */
export interface Fault<Code extends string = string> {
  code: Code;
  /** Follows the name of the form, as in "msgstr lacks ...". */
  problem: string;
  hint: string;
  offset?: number | undefined;
}

/** One form of an entry, beside its source. */
export interface Translated {
  entry: Message;
  catalog: CheckedCatalog;
  /** The msgid, followed by the plural one if there is one. */
  source: string;
  translation: string;
}

/** Warns of the fault that `find` sees in each form. */
export function reportFaults<Code extends string>(
  entry: Message,
  findings: Findings<Code>,
  catalog: CheckedCatalog,
  find: (translated: Translated) => Fault<Code> | undefined,
): void {
  const source = sourceTexts(entry).join(" ");
  entry.msgstr.forEach((translation, form) => {
    if (translation === "" || translation === source) return;
    const fault = find({ entry, catalog, source, translation });
    if (!fault) return;
    const { code, problem, hint, offset } = fault;
    const details = { severity: "warning", hint, form, offset } as const;
    findings.push(finding(entry, code, `${formName(entry, form)} ${problem}`, details));
  });
}

/** A loop, as it runs several times for each entry and must not allocate. */
export function anyFormHas({ msgstr }: Message, sign: string | RegExp): boolean {
  for (let i = 0; i < msgstr.length; i++) {
    if (typeof sign === "string" ? msgstr[i].includes(sign) : sign.test(msgstr[i])) return true;
  }
  return false;
}
