import { catalogError } from "../../catalog/diagnostic.ts";
import { createMessage, type Message, messageKey } from "../../catalog/message.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { leadsOut, parentOf, relativePath } from "../../files/paths.ts";
import type { Sources } from "./find_sources.ts";
import { readAnyText } from "./source_text.ts";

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

/** A text in a header comment that WordPress translates. */
interface Field {
  msgctxt?: string;
  msgid: string | undefined;
  comment?: string;
  path: string;
}

/**
 * The extracted messages, with those of the header comments after the template's own header. `main`
 * is the file with the header of the plug-in or theme.
 */
export function withWordPressHeaders(
  files: FileSystem,
  [header, ...rest]: Message[],
  main: string,
  { paths, referenceTo }: Pick<Sources, "paths" | "referenceTo">,
): Message[] {
  const text = UTF_8.decode(files.readFile(main)), kind = wordPressKind(text);
  if (!kind) {
    const message = "this has no WordPress header, which wordpressHeader expects";
    throw catalogError("config", message, { file: main });
  }
  const fields = TRANSLATED_FIELDS.map((name): Field => (
    { msgid: wordPressField(text, name), comment: `${name} of the ${kind}`, path: main }
  )).concat(kind === "theme" ? paths.flatMap((path) => themeFields(files, path, main)) : []);
  const messages = new Map<string, Message>(),
    found = new Map(rest.map((one) => [messageKey(one), one]));
  for (const { msgctxt, msgid, comment, path } of fields) {
    if (msgid === undefined) continue;
    const fresh = createMessage({ msgctxt, msgid }), key = messageKey(fresh);
    const old = messages.get(key) ?? found.get(key) ?? fresh;
    messages.set(key, {
      ...old,
      references: [...new Set([referenceTo(path), ...old.references])],
      extractedComments: [...new Set([...old.extractedComments, ...comment ? [comment] : []])],
    });
  }
  return [header, ...messages.values(), ...rest.filter((one) => !messages.has(messageKey(one)))];
}

/** Those of a pattern, or of a page template. WordPress looks for templates one folder deep. */
function themeFields(files: FileSystem, path: string, main: string): Field[] {
  const inTheme = relativePath(parentOf(main), path), isPattern = inTheme.startsWith("patterns/");
  const mayBeTemplate = !leadsOut(inTheme) && inTheme.split("/").length <= 2;
  if (!path.endsWith(".php") || !isPattern && !mayBeTemplate) return [];
  const text = readAnyText(files, path) ?? "";
  if (!isPattern) {
    const msgid = wordPressField(text, "Template Name");
    return [{ msgid, comment: "Template Name of the theme", path }];
  }
  return ["Title", "Description"].map((name) => ({
    msgctxt: `Pattern ${name.toLowerCase()}`,
    msgid: wordPressField(text, name),
    path,
  }));
}
