import { quote } from "../../catalog/diagnostic.ts";
import type { Message } from "../../catalog/message.ts";
import { checkMessages } from "../check_messages.ts";
import type { FileFinding } from "../finding.ts";
import type { CheckSettings } from "../options.ts";
import { type KeySource, type KeyTexts, keyTextsOf, textKey, withText } from "./key_texts.ts";

/** `isAdvisory` makes one a warning, whatever its level: none fails only through a key's text. */
export type KeyFinding = FileFinding & { isAdvisory?: boolean };

/** Faults of a text alone. The checks excuse them in a translation whose source has them too. */
const OWN_FAULT =
  /^(?:format-invalid|icu-syntax|icu-keyword|garbled-text|control-character|blank-translation)$/;

/**
 * As {@link checkMessages}, but the checks see each key's text in place of its msgid, and so need
 * know nothing of keys. The findings are about the real entries.
 */
export function checkWithTexts(
  messages: Message[],
  settings: CheckSettings,
  source: KeySource | undefined,
): KeyFinding[] {
  const texts = source === "self" ? keyTextsOf(messages, settings.useFuzzy) : source?.();
  if (!texts?.size) return checkMessages(messages, settings);
  const hasText = ({ entry }: FileFinding) => entry !== undefined && texts.has(textKey(entry));
  const compared = compareWithTexts(messages, settings, texts);
  if (source === "self") {
    // What comes of comparing a text with its key is false.
    const confirmed = new Set(compared.map(identityOf));
    return checkMessages(messages, settings).filter((found) =>
      !hasText(found) || OWN_FAULT.test(found.code) || confirmed.has(identityOf(found))
    );
  }
  // Checking a second time is needed only to tell which errors stay errors.
  const mayFail = compared.some(({ code, severity }) =>
    (settings.levels?.[code] ?? severity) === "error"
  );
  const plain = new Set(mayFail ? checkMessages(messages, settings).map(identityOf) : []);
  return compared.map((found) => {
    const text = found.entry && texts.get(textKey(found.entry));
    // The file does not show what the translation was compared with.
    const hints = [text && `the source text is ${quote(text.plural)}`, found.hint];
    const hint = hints.filter(Boolean).join("; ") || undefined;
    return { ...found, hint, isAdvisory: !plain.has(identityOf(found)) };
  });
}

function compareWithTexts(
  messages: Message[],
  settings: CheckSettings,
  texts: KeyTexts,
): FileFinding[] {
  const realOf = new Map<Message, Message>();
  const seen = messages.map((entry) => {
    const text = texts.get(textKey(entry));
    if (!text) return entry;
    const standIn = withText(entry, text);
    realOf.set(standIn, entry);
    return standIn;
  });
  return checkMessages(seen, settings).map((found) =>
    found.entry ? { ...found, entry: realOf.get(found.entry) ?? found.entry } : found
  );
}

/** The wording may differ, as it may quote the msgid. */
function identityOf(found: FileFinding): string {
  const { code, severity } = found;
  return JSON.stringify([code, severity, found.entry && [textKey(found.entry), found.form]]);
}
