// The net under extraction: the files that hold messages which it did not take.

import { attemptAsync, type Diagnostic, escapeControls } from "../../catalog/diagnostic.ts";
import { isLive, messageKey } from "../../catalog/message.ts";
import { counted, someOf } from "../../catalog/text.ts";
import { sourceLanguageOf } from "../../extract/registry.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { type ExtractionRun, extractOnTrial } from "../sources/read_sources.ts";

const NAMES_SHOWN = 10;

/** Files that are read in a kindred language, as Twig in Jinja, and have more in their own. */
export async function misreadFiles(files: FileSystem, run: ExtractionRun): Promise<string[]> {
  const { paths, languageOf } = run.sources, found: string[] = [];
  let keys: Set<string> | undefined;
  for (const path of paths) {
    const given = languageOf(path), language = given && sourceLanguageOf(path);
    if (language === undefined || language === given) continue;
    keys ??= new Set(run.extracted.map(messageKey));
    const own = await attemptAsync(() =>
      extractOnTrial(files, path, { ...run.settings, language })
    );
    if (own?.some((message) => isLive(message) && !keys!.has(messageKey(message)))) {
      found.push(path);
    }
  }
  return found;
}

/** A check that did not read a file does not pass for it. */
export function unreadError(paths: string[], file: string): Diagnostic {
  const names = someOf(paths.map(escapeControls), NAMES_SHOWN);
  return {
    severity: "error",
    code: "source-unread",
    message: `the marked strings of ${counted(paths.length, "file")} were not read: ${names}`,
    hint: 'have them read, or list them under "known" or "exclude" in the sources of msgkit.json',
    file,
  };
}
