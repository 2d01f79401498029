// What the files of a project say about the framework that it is built on.

import { type Message, messageKey } from "../../catalog/message.ts";
import type { JinjaOptions } from "../../extract/embedded/jinja/trans_block.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { ancestry, joinPath } from "../../files/paths.ts";
import { readAnyText } from "./source_text.ts";

/** The files of these names in the folders above the catalogs, up to the project's top. */
function textsAbove(files: FileSystem, folder: string, names: string[]): string[] {
  const here = joinPath(files.realPath("."), "");
  const folders = ancestry(files.realPath(folder))
    .filter((path, steps) => steps <= 1 || path.startsWith(here));
  return folders.flatMap((path) =>
    names.flatMap((name) => readAnyText(files, joinPath(path, name)) ?? [])
  );
}

/** Whether the build uses KDE's library for translation, and so its `i18n` functions. */
export function isKdeProject(files: FileSystem, folder: string): boolean {
  return textsAbove(files, folder, ["CMakeLists.txt", "Messages.sh"])
    .some((text) =>
      /\bki18n_(?:install|wrap_ui)\b|\bKF\d::I18n\b|\$XGETTEXT\b.*\$podir/i.test(text)
    );
}

/** KDE's About dialog looks these up in each program's catalog, though no source has them. */
const CREDITS = ["NAME OF TRANSLATORS\x04Your names", "EMAIL OF TRANSLATORS\x04Your emails"];

/** The extracted messages, with those of the old ones in which translators name themselves. */
export function withCredits(extracted: Message[], old: Message[]): Message[] {
  const credits = old.filter((message) => CREDITS.includes(messageKey(message)));
  if (credits.length === 0) return extracted;
  const keys = new Set(extracted.map(messageKey)), [header, ...rest] = extracted;
  return [header, ...credits.filter((message) => !keys.has(messageKey(message))), ...rest];
}

/** What Babel's mapping file sets for Jinja. */
export function babelOptions(files: FileSystem, folder: string): JinjaOptions {
  const sections = textsAbove(files, folder, ["babel.cfg", "babel.ini"])
    .flatMap((text) => text.split(/^\[/m)).filter((section) => section.startsWith("jinja2"));
  const isOn = (name: string) =>
    sections.length > 0 &&
    sections.every((section) =>
      new RegExp(`^${name}[ \\t]*[=:][ \\t]*(?:1|on|yes|true)\\b`, "im").test(section)
    );
  return { trimmed: isOn("trimmed"), newStyle: isOn("newstyle_gettext") };
}
