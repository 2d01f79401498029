import { attempt } from "../../catalog/diagnostic.ts";
import { applyByteOrderMark } from "../../charset/bom.ts";
import type { Charset } from "../../charset/charset.ts";
import { markUtf16 } from "../../charset/unmarked_utf16.ts";
import { decodeStrictUtf8 } from "../../charset/utf8.ts";
import { parseKeyword } from "../../extract/core/keywords.ts";
import { decodeBytes } from "../../extract/core/source.ts";
import { isSmarty } from "../../extract/embedded/recognize.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { escapeForRegExp } from "../../files/glob.ts";

/** Larger files are data, not something that a person marked strings in. */
const SIZE_LIMIT = 16 * 1024 * 1024;

/** The text of any file, for searching. Undefined if it is missing, unreadable or binary. */
export function readAnyText(
  files: FileSystem,
  path: string,
  charset?: Charset,
): string | undefined {
  return attempt(() => {
    const status = files.status(path),
      isText = status?.kind === "file" && status.size <= SIZE_LIMIT;
    return isText ? decodeAnyText(files.readFile(path, status), path, charset) : undefined;
  });
}

export function decodeAnyText(
  bytes: Uint8Array,
  path: string,
  charset?: Charset,
): string | undefined {
  const content = applyByteOrderMark(markUtf16(bytes), path);
  if (typeof content === "string") return content;
  if (content.subarray(0, 1024).includes(0)) return undefined;
  return decodeStrictUtf8(content) ??
    (charset ? decodeBytes(content, charset) : new TextDecoder("latin1").decode(content));
}

const MARKS = [
  // Calls: _("…"), N_("…"), $t`…`, i18nc("…"), gettext "…".
  // It is several times faster to find the bracket first, and then look back for the name.
  /[(`](?=\s*["'`A-Z])(?<=(?<![\w-])(?:[A-Za-z]{0,3}_|__|_[nxe]|\$t|k?x?i18n\w{0,3})[ ]?.)/,
  /gettext\w{0,12}[\s(]{1,40}["'`]/,
  // Filters: 'Save'|t, "Save" | translate.
  /["'] ?\| ?(?:t|_|trans(?:late)?|i18n|gettext)\s*[}|:(]/,
  // Templates and XML.
  /\{%[-+]?\s*(?:block)?trans|translatable=["'](?:yes|true)|<Trans[\s>]|v-translate|<translate[\s>]/,
  // Smarty: {t}Save{/t}.
  /\{\/t\}/,
  // Lisp, Handlebars and Go's templates: (G_ "Save"), {{t "Save"}}.
  /(?:\([A-Z]?_|\{\{-? ?(?:__?|[tT])) ["']/,
];

/** Whether a file seems to hold strings marked for translation, in the usual ways or by `keywords`. */
export function looksMarked(text: string, keywords: readonly string[] = []): boolean {
  if (MARKS.some((mark) => mark.test(text))) return true;
  const names = keywords.map((spec) => escapeForRegExp(parseKeyword(spec)[0]));
  return names.length > 0 && new RegExp(`(?<![\\w$-])(?:${names.join("|")})\\(\\s*["']`).test(text);
}

const TAG_OR_COMMENT =
  /\{%\s*comment\b[^]*?(?:endcomment|$)|\{#[^]*?(?:#\}|$)|\{%[^]*?(?:%\}|$)|\{\{(?!\s*\$)[^]*?(?:\}\}|$)/g;

const SMARTY_TAG_OR_COMMENT = /\{\*[^]*?(?:\*\}|$)|\{(?!\s)[^{}]*\}/g;

/** What the reader of a page template passes over. `{{ $t() }}` is a script's. */
export function outsideTags(template: string): string {
  return template.replace(isSmarty(template) ? SMARTY_TAG_OR_COMMENT : TAG_OR_COMMENT, " ");
}
