/** The source strings that a fuzzy translation was made for, from the `#|` lines. */
export interface PreviousStrings {
  /** The earlier context. */
  msgctxt?: string | undefined;
  /** The earlier source text. */
  msgid: string;
  /** The earlier plural source text. */
  msgidPlural?: string | undefined;
}

/** One entry of a catalog. The header is the live entry with an empty `msgid` and no `msgctxt`. */
export interface Message {
  /** The context. An empty context differs from none. */
  msgctxt?: string | undefined;
  /** The source text. */
  msgid: string;
  /** The plural source text, on plural entries only. */
  msgidPlural?: string | undefined;
  /** The translation, or one for each plural form. `[""]` means untranslated. */
  msgstr: string[];
  /** The translator's comments (`#`), one for each line. */
  comments: string[];
  /** Comments taken from the source code (`#.`), one for each line. */
  extractedComments: string[];
  /** Places in the source code (`#:`), each `"file:line"` or `"file"`. */
  references: string[];
  /** Flags (`#,`) such as `"fuzzy"`, `"c-format"` and `"range: 1..9"`, unknown ones included. */
  flags: string[];
  /** What the source strings were when the translation was made (`#|`). */
  previous?: PreviousStrings | undefined;
  /** Whether the entry is commented out with `#~`. */
  obsolete: boolean;
  /** The name from a `domain` line. Absent for the default domain, `messages`. */
  domain?: string | undefined;
  /** The line of the entry's first `msgstr` in the file it was read from, counted from 1. */
  line?: number | undefined;
}

/** Fills in the other fields. It trusts those given, unlike the public function of this name. */
export function createMessage(fields: Partial<Message> & { msgid: string }): Message {
  // Every message has the same fields in the same order, which keeps hot loops monomorphic.
  return {
    msgctxt: fields.msgctxt,
    msgid: fields.msgid,
    msgidPlural: fields.msgidPlural,
    msgstr: fields.msgstr ?? (fields.msgidPlural === undefined ? [""] : ["", ""]),
    comments: fields.comments ?? [],
    extractedComments: fields.extractedComments ?? [],
    references: fields.references ?? [],
    flags: fields.flags ?? [],
    previous: fields.previous,
    obsolete: fields.obsolete ?? false,
    domain: fields.domain,
    line: fields.line,
  };
}

/** What identifies a message within its domain; also its key in an MO file. */
export function messageKey(message: Pick<Message, "msgctxt" | "msgid">): string {
  return message.msgctxt === undefined ? message.msgid : message.msgctxt + "\x04" + message.msgid;
}

/** Whether the message has the header's key. Unlike a real header, it may be obsolete. */
export function hasHeaderKey(message: Message): boolean {
  return message.msgid === "" && message.msgctxt === undefined;
}

export function isHeader(message: Message): boolean {
  return hasHeaderKey(message) && !message.obsolete;
}

/** Whether this is a message in use: neither obsolete nor the header. */
export function isLive(message: Message): boolean {
  return !message.obsolete && !hasHeaderKey(message);
}

export function isFuzzy(message: Message): boolean {
  return message.flags.includes("fuzzy");
}

/** gettext judges by the first form alone, whatever the other plural forms hold. */
export function hasTranslation(message: Message): boolean {
  return message.msgstr.length > 0 && message.msgstr[0] !== "";
}

/** Whether any form is filled in. */
export function hasText({ msgstr }: Message): boolean {
  return msgstr.some((form) => form !== "");
}

/** Whether the message belongs in an MO file. A header does even when it is fuzzy. */
export function isCompiled(message: Message, useFuzzy = false): boolean {
  return !message.obsolete && hasTranslation(message) &&
    (useFuzzy || !isFuzzy(message) || hasHeaderKey(message));
}

/** A translation on one line, for a comment. */
export function quoteForms({ msgstr }: Message): string {
  return msgstr.map((form) => JSON.stringify(form)).join(", ");
}

/** A copy that shares nothing with the message. */
export function copyMessage(message: Message): Message {
  const copy = mapText(message, (text) => text);
  copy.references = message.references.slice();
  copy.flags = message.flags.slice();
  return copy;
}

/** A copy with `change` applied to every string and comment. References are file names and stay. */
export function mapText(message: Message, change: (text: string) => string): Message {
  const optional = (text: string | undefined) => text === undefined ? undefined : change(text);
  const { previous } = message;
  return createMessage({
    ...message,
    msgctxt: optional(message.msgctxt),
    msgid: change(message.msgid),
    msgidPlural: optional(message.msgidPlural),
    msgstr: message.msgstr.map((text) => change(text)),
    comments: message.comments.map((text) => change(text)),
    extractedComments: message.extractedComments.map((text) => change(text)),
    previous: previous && {
      msgctxt: optional(previous.msgctxt),
      msgid: change(previous.msgid),
      msgidPlural: optional(previous.msgidPlural),
    },
  });
}

/** Whether `pattern` matches one of the message's quoted strings, previous strings included. */
export function stringsMatch(message: Message, pattern: RegExp): boolean {
  const { previous } = message;
  return sourceMatches(message, pattern) || anyMatches(message.msgstr, pattern) ||
    (previous !== undefined && sourceMatches(previous, pattern));
}

/** Like {@link stringsMatch}, but looks at comments too. References do not count. */
export function textMatches(message: Message, pattern: RegExp): boolean {
  return stringsMatch(message, pattern) || anyMatches(message.comments, pattern) ||
    anyMatches(message.extractedComments, pattern);
}

function anyMatches(texts: string[], pattern: RegExp): boolean {
  for (let i = 0; i < texts.length; i++) if (pattern.test(texts[i])) return true;
  return false;
}

function sourceMatches(source: PreviousStrings, pattern: RegExp): boolean {
  return pattern.test(source.msgid) ||
    (source.msgctxt !== undefined && pattern.test(source.msgctxt)) ||
    (source.msgidPlural !== undefined && pattern.test(source.msgidPlural));
}
