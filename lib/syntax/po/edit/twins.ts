import { sameList } from "../../../catalog/compare.ts";
import {
  CatalogError,
  type Diagnostic,
  quote,
  type ReadOptions,
} from "../../../catalog/diagnostic.ts";
import { duplicateError } from "../../../catalog/duplicate.ts";
import { withFuzzy } from "../../../catalog/flags.ts";
import {
  hasTranslation,
  isFuzzy,
  type Message,
  messageKey,
  quoteForms,
} from "../../../catalog/message.ts";

/**
 * Makes one entry of a message and its obsolete twin, which a textual git merge often leaves and
 * gettext refuses. Two live entries with one key are still an error.
 */
export function mendTwins(messages: Message[], { file, onWarning }: ReadOptions): Message[] {
  const kept = new Map<string, Message>(), errors: Diagnostic[] = [];
  for (const message of messages) {
    const key = messageKey(message), first = kept.get(key);
    if (!first) kept.set(key, message);
    else if (!first.obsolete && !message.obsolete) {
      errors.push(duplicateError(message, first, { file, line: message.line }, file));
    } else {
      const [entry, twin] = first.obsolete && !message.obsolete
        ? [message, first]
        : [first, message];
      if (entry === message) kept.delete(key);
      kept.set(key, absorb(entry, twin));
      const cause = `${quote(entry.msgid)} has an obsolete twin; the two are joined`;
      onWarning?.({
        severity: "warning",
        code: "duplicate-message",
        message: cause,
        file,
        line: twin.line,
      });
    }
  }
  if (errors.length > 0) throw new CatalogError(errors);
  return [...kept.values()];
}

const isBlank = ({ msgstr }: Message): boolean => msgstr.every((form) => form === "");

function absorb(entry: Message, twin: Message): Message {
  const comments = [...new Set(entry.comments.concat(twin.comments))];
  if (isBlank(twin) || sameList(entry.msgstr, twin.msgstr)) return { ...entry, comments };
  const fits = entry.msgidPlural === twin.msgidPlural;
  if (!isBlank(entry) || !fits && !hasTranslation(twin)) {
    return { ...entry, comments: comments.concat(`Obsolete translation: ${quoteForms(twin)}`) };
  }
  return {
    ...entry,
    comments,
    msgstr: fits ? twin.msgstr : entry.msgstr.map((_, form) => twin.msgstr[form] ?? twin.msgstr[0]),
    flags: withFuzzy(entry.flags, isFuzzy(twin) || !fits),
    previous: twin.previous,
  };
}
