// The first part of the table of checks. It stands apart so that msgfmt's bundle lacks the rest.

import { checkAccelerator } from "./accelerators.ts";
import { checkPortablePlural, checkSkippedEntries } from "./compatibility.ts";
import { checkFormats } from "./format.ts";
import { checkHasHeader, checkHeaderFields } from "./header.ts";
import { checkNewlines } from "./newlines.ts";
import { checkPlurals, RULE_FAULTS } from "./plural.ts";
import { type CheckRow, row } from "./row.ts";

export const msgfmtChecks = (): CheckRow[] => [
  row({
    codes: ["header-missing"],
    when: { msgfmt: "header", compile: "header", library: "header", full: "always" },
    perFile: checkHasHeader,
  }),
  row({
    codes: ["xopen-incompatible"],
    when: { msgfmt: "compatibility", library: "compatibility" },
    perFile: checkSkippedEntries,
  }),
  row({
    codes: [...RULE_FAULTS, "plural-count"],
    when: { msgfmt: "header", compile: "header", library: "header", full: "always" },
    perCatalog: checkPlurals,
  }),
  row({
    codes: ["header-field-missing", "header-field-unset"],
    when: { msgfmt: "header", compile: "header", library: "header", full: "always" },
    // Of these fields, runtimes read only the charset, which the reader has looked at.
    onRequestFor: ["compile", "full"],
    perHeader: checkHeaderFields,
  }),
  row({
    codes: ["newline-mismatch"],
    when: {
      msgfmt: "always",
      compile: "always",
      template: "always",
      library: "always",
      full: "always",
    },
    perEntry: checkNewlines,
  }),
  row({
    codes: [
      "format-invalid",
      "format-missing-argument",
      "format-extra-argument",
      "format-type-mismatch",
      "format-too-complex",
    ],
    when: { msgfmt: "format", compile: "format", library: "format", full: "always" },
    perEntry: checkFormats,
  }),
  row({
    codes: ["accelerator-missing", "accelerator-repeated"],
    when: { msgfmt: "accelerator", library: "accelerator", full: "accelerator" },
    perEntry: checkAccelerator,
  }),
  row({
    codes: ["xopen-incompatible"],
    when: { msgfmt: "compatibility", library: "compatibility" },
    perEntry: checkPortablePlural,
  }),
];
