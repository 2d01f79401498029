import { createMessage, type Message, messageKey } from "../../catalog/message.ts";

/** The fields that WordPress looks up in a plug-in's or a theme's own catalog. */
const TRANSLATED_FIELDS = [
  "Plugin Name",
  "Theme Name",
  "Plugin URI",
  "Theme URI",
  "Description",
  "Author",
  "Author URI",
];

/** WordPress reads no further. */
const HEADER_REACH = 8192;

/** A field of the comment that opens a plug-in's main file or a theme's style.css. */
export function wordPressField(text: string, name: string): string | undefined {
  const line = new RegExp(`^(?:[ \\t]*<\\?php)?[ \\t/*#@]*${name}:(.*)`, "im");
  return line.exec(text.slice(0, HEADER_REACH))?.[1].split(/\*\/|\?>/, 1)[0].trim() || undefined;
}

export function wordPressKind(text: string): "plugin" | "theme" | undefined {
  return wordPressField(text, "Plugin Name")
    ? "plugin"
    : wordPressField(text, "Theme Name")
    ? "theme"
    : undefined;
}

/** Whether a file of this name could have the header. */
export function mayHaveWordPressHeader(path: string): boolean {
  return /\.php$|(?:^|\/)style\.css$/.test(path);
}

/** The extracted messages, with those of the header comment after the template's own header. */
export function withWordPressHeader(
  [header, ...rest]: Message[],
  text: string,
  reference: string,
): Message[] {
  const messages = new Map<string, Message>(),
    found = new Map(rest.map((one) => [messageKey(one), one]));
  for (const name of TRANSLATED_FIELDS) {
    const msgid = wordPressField(text, name);
    if (msgid === undefined) continue;
    const old = messages.get(msgid) ?? found.get(msgid) ??
      createMessage({ msgid, references: [reference] });
    const extractedComments = [...old.extractedComments, `${name} of the ${wordPressKind(text)}`];
    messages.set(msgid, { ...old, extractedComments });
  }
  return [header, ...messages.values(), ...rest.filter((one) => !messages.has(messageKey(one)))];
}
