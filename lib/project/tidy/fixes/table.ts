// Every fix of `msgkit check --fix`. Each works on what those before it have mended.

import { nameCharset } from "./charset.ts";
import { settleConflicts } from "./conflict_markers.ts";
import { joinDuplicates } from "./duplicates.ts";
import type { Fixer } from "./fixer.ts";
import { endHeaderLines } from "./header_lines.ts";
import { splitJoinedFields } from "./joined_fields.ts";
import { nameLanguage } from "./language.ts";
import { addPluralForms } from "./plural_forms.ts";

/** A function, so that commands which mend nothing build nothing when they start. */
export const allFixers = (): Fixer[] => [{
  mend: settleConflicts,
  concerns: ({ code }) => code === "conflict-marker",
  promise: "settles it, unless the two sides translated a message differently",
}, {
  mend: endHeaderLines,
  concerns: ({ code, message }) => code === "unknown-charset" && message.includes("lack \\n"),
  promise: "does so, if each field starts a line",
}, {
  mend: splitJoinedFields,
  concerns: ({ code }) => code === "header-field-joined",
  promise: "does so, unless the header has that field twice or a mistyped \\n",
}, {
  mend: nameCharset,
  concerns: ({ code, message }) =>
    /^(?:missing-charset|unknown-charset|charset-(?:overruled|spelling|mismatch))$/.test(code) ||
    code === "invalid-bytes" && !message.includes("UTF-8") ||
    code === "header-field-unset" && message.includes("Content-Type"),
  promise: "corrects the header, if the name is misspelled or the file is in UTF-8",
}, {
  mend: joinDuplicates,
  concerns: ({ code, message }) => code === "duplicate-message" && !message.includes("only Lingui"),
  promise: "joins them, if they agree",
}, {
  mend: nameLanguage,
  concerns: ({ code, message }) =>
    code.startsWith("header-field-") && /Language(?!-)/.test(message),
  promise: "fills it in, if the path names the language",
}, {
  mend: addPluralForms,
  concerns: ({ code, message }) =>
    code === "plural-forms-missing" ||
    code === "plural-forms-invalid" && message.startsWith("nplurals is not a number"),
  promise: "fills in a missing rule, if the language's own fits the translations",
}];
