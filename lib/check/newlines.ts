import type { Message } from "../catalog/message.ts";
import { finding, type Findings, formName } from "./finding.ts";

/** All strings of an entry must agree on starting with a newline, and on ending with one. */
export function checkNewlines(entry: Message, findings: Findings<"newline-mismatch">): void {
  const { msgid, msgstr } = entry;
  const wanted = newlineEnds(msgid);
  if (entry.msgidPlural !== undefined) compare(entry, -1, entry.msgidPlural, wanted, findings);
  for (let form = 0; form < msgstr.length; form++) {
    if (newlineEnds(msgstr[form]) !== wanted) compare(entry, form, msgstr[form], wanted, findings);
  }
}

const START = 1, END = 2;

function newlineEnds(text: string): number {
  if (text === "") return 0;
  return (text.charCodeAt(0) === 0x0a ? START : 0) |
    (text.charCodeAt(text.length - 1) === 0x0a ? END : 0);
}

/** `form` is -1 for the plural source. */
function compare(
  entry: Message,
  form: number,
  text: string,
  wanted: number,
  findings: Findings<"newline-mismatch">,
) {
  const name = form < 0 ? "msgid_plural" : formName(entry, form);
  for (const end of [START, END]) {
    if (((newlineEnds(text) ^ wanted) & end) === 0) continue;
    const side = end === START ? "start" : "end";
    const [has, lacks] = wanted & end ? ["msgid", name] : [name, "msgid"];
    findings.push(
      finding(entry, "newline-mismatch", `${has} ${side}s with \\n but ${lacks} does not`, {
        hint: `${wanted & end ? "add" : "remove the"} \\n at the ${side} of ${name}`,
        form: Math.max(form, 0),
        offset: form < 0 ? undefined : end === START ? 0 : text.length - (wanted & end ? 0 : 1),
      }),
    );
  }
}
