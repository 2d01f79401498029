import { quote } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import type { CheckedCatalog } from "../checked_catalog.ts";
import type { Fault as AnyFault } from "../fault.ts";
import { finding, type Findings, formName } from "../finding.ts";
import { sourceTexts } from "../source_text.ts";
import { isUndeclaredUtf8 } from "../wrong_charset.ts";
import { findEncodedTwice, MAY_BE_ENCODED_TWICE } from "./encoded_twice.ts";
import { describeCharacter } from "../../format/invisible.ts";

type Code = "garbled-text" | "control-character" | "blank-translation";

type Fault = AnyFault<Code>;

/** All but the tab and the line feed. */
const CONTROLS = "\\0-\\x08\\x0b-\\x1f\\x7f-\\x9f";
const SUSPECT = new RegExp(`[${CONTROLS}\\ufffd]|${MAY_BE_ENCODED_TWICE}`);
const CONTROL = new RegExp(`[${CONTROLS}]`, "g");
/** A line end of Windows does no harm, and `en@boldquot` adds a terminal's styles on purpose. */
// deno-lint-ignore no-control-regex
const MEANT = /\r\n|\x1b\[[\d;]*m/y;
const VISIBLE = /[^\s\u200b-\u200f\u2060]/;

/** Text that was damaged on its way into the file. Each form gets one finding at most. */
export function checkGarbled(
  entry: Message,
  findings: Findings<Code>,
  catalog: CheckedCatalog,
): void {
  for (let form = 0; form < entry.msgstr.length; form++) {
    const text = entry.msgstr[form], isBlank = text !== "" && !VISIBLE.test(text);
    // A wrong charset is reported once, at the header.
    if (!isBlank && (!SUSPECT.test(text) || catalog.once(isUndeclaredUtf8))) continue;
    const source = sourceTexts(entry).join("\n");
    const fault = isBlank
      ? blank(source)
      : encodedTwice(text, source) ?? replacement(text, source) ?? control(text, source);
    if (!fault) continue;
    const { code, problem, hint, offset } = fault, cause = `${formName(entry, form)} ${problem}`;
    findings.push(finding(entry, code, cause, { severity: "warning", form, offset, hint }));
  }
}

/** A blank is how a language does without a separator, or a small word such as "of". */
function blank(source: string): Fault | undefined {
  if (!/\p{L}{4}|\p{Lu}\p{L}/u.test(source)) return undefined;
  const hint = "translate it, or leave it empty so that the source text is shown";
  return { code: "blank-translation", problem: "has only blanks", hint, offset: 0 };
}

/** How many characters of a run are shown. */
const SHOWN = 12;

function encodedTwice(text: string, source: string): Fault | undefined {
  const run = findEncodedTwice(text);
  if (!run || source.includes(run.found)) return undefined;
  const { meant, offset } = run;
  const shown = VISIBLE.test(meant)
    ? quote([...meant].slice(0, SHOWN).join(""))
    : describeCharacter(meant[0]);
  return {
    code: "garbled-text",
    problem: `has UTF-8 that was encoded twice, where ${shown} was meant`,
    hint: "retype it, or restore it from a version before the file was read in a wrong charset",
    offset,
  };
}

function replacement(text: string, source: string): Fault | undefined {
  const offset = text.indexOf("\ufffd");
  if (offset < 0 || source.includes("\ufffd")) return undefined;
  return {
    code: "garbled-text",
    problem: "has U+FFFD (replacement character), where a character was lost",
    hint: "retype the character, or restore it from an earlier version",
    offset,
  };
}

function control(text: string, source: string): Fault | undefined {
  const own = new Set(source.match(CONTROL));
  for (const { 0: character, index: offset } of text.matchAll(CONTROL)) {
    MEANT.lastIndex = offset;
    if (own.has(character) || MEANT.test(text)) continue;
    const problem = `has ${describeCharacter(character)}, which the source lacks`;
    const hint = "delete it, or type the character that was meant";
    return { code: "control-character", problem, hint, offset };
  }
  return undefined;
}
