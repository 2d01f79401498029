// What the files of a project say about the framework that it is built on.

import { type Message, messageKey } from "../../catalog/message.ts";
import type { JinjaOptions } from "../../extract/embedded/jinja/trans_block.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { ancestry, joinPath } from "../../files/paths.ts";
import { jinjaOptionsOf, MAPPING_NAMES, mappingRules } from "./babel_mapping.ts";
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

/** The signs of a build that uses KDE's library for translation, and so its `i18n` functions. */
export const KDE_BUILD = {
  files: ["CMakeLists.txt", "Messages.sh"],
  sign: /\bki18n_(?:install|wrap_ui)\b|\bKF\d::I18n\b|\$XGETTEXT\b.*\$podir/i,
};

export function isKdeProject(files: FileSystem, folder: string): boolean {
  return textsAbove(files, folder, KDE_BUILD.files).some((text) => KDE_BUILD.sign.test(text));
}

/** KDE's About dialog looks these up in each program's catalog, though no source has them. */
const CREDITS = ["NAME OF TRANSLATORS\x04Your names", "EMAIL OF TRANSLATORS\x04Your emails"];

/** Whether it is one of the messages in which translators name themselves. */
export function isCredit(message: Message): boolean {
  return CREDITS.includes(messageKey(message));
}

/** What Babel's mapping file sets for Jinja. */
export function babelOptions(files: FileSystem, folder: string): JinjaOptions {
  return jinjaOptionsOf(
    MAPPING_NAMES.flatMap((name) =>
      textsAbove(files, folder, [name]).flatMap((text) => mappingRules(name, text))
    ),
  );
}
