// XLIFF 1.2, laid out as the OASIS representation guide for gettext has it.

import { splitReference } from "../../catalog/reference.ts";
import { describePluralForm } from "../../locale/plural_usage.ts";
import type { Parcel, SentCatalog, SentForm, SentMessage } from "../parcel.ts";
import { escapeAttribute, escapeText } from "./characters.ts";
import { tagOfLanguage } from "./language.ts";
import { protect } from "./protect.ts";

/** The schema asks for a `file`, even when there is nothing to translate. */
const NO_CATALOG: SentCatalog = { path: "none", header: "", messages: [] };

export function writeXliff({ language, sourceLanguage, catalogs }: Parcel): Uint8Array {
  const languages = `source-language="${tagOfLanguage(sourceLanguage)}" ` +
    `target-language="${tagOfLanguage(language)}"`;
  const files = (catalogs.length > 0 ? catalogs : [NO_CATALOG]).flatMap(({ path, messages }) =>
    block(
      "file",
      ` original="${escapeAttribute(path)}" datatype="po" ${languages}`,
      block("body", "", messages.flatMap(messageLines)),
    )
  );
  const root = block(
    "xliff",
    ' version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2"',
    files,
  );
  return new TextEncoder().encode(`<?xml version="1.0" encoding="UTF-8"?>\n${root.join("\n")}\n`);
}

/** Only the start of each line is indented, and not what follows a line break in its text. */
function block(name: string, attributes: string, lines: string[]): string[] {
  return [`<${name}${attributes}>`, ...lines.map((line) => "  " + line), `</${name}>`];
}

function messageLines(message: SentMessage): string[] {
  const units = message.forms.flatMap((form) => unitLines(form, message));
  return message.entry.msgidPlural === undefined
    ? units
    : block("group", ' restype="x-gettext-plurals"', units);
}

/** The id is the `resname` too, which tools keep when they number the units anew. */
function unitLines(form: SentForm, { entry, syntax, notes }: SentMessage): string[] {
  const { id, translation, plural } = form, { msgctxt, references } = entry;
  const { source, target } = protect(form.source, translation, syntax);
  // Many tools show a unit's own notes alone, so the context is a note too, and none is the group's.
  const shown = [
    msgctxt ? `Context: ${msgctxt}` : [],
    plural ? `Plural form ${describePluralForm(plural)}` : [],
    notes.length > 0 ? notes.join("\n") : [],
  ].flat();
  return block("trans-unit", ` id="${id}" resname="${id}" xml:space="preserve"`, [
    `<source>${source}</source>`,
    `<target state="${translation === "" ? "needs-translation" : "translated"}">${target}</target>`,
    ...msgctxt === undefined
      ? []
      : [contextGroup("information", context("x-gettext-msgctxt", msgctxt))],
    ...references.map(location),
    ...shown.map((note) => `<note>${escapeText(note)}</note>`),
    ...suggestionLines(form, syntax),
  ]);
}

function suggestionLines(form: SentForm, syntax: SentMessage["syntax"]): string[] {
  const { suggestion, previousSource } = form;
  if (suggestion === "") return [];
  const { source, target } = protect(previousSource ?? form.source, suggestion, syntax);
  // The schema's default for `xml:space` would undo the unit's.
  return block("alt-trans", ' origin="fuzzy entry" xml:space="preserve"', [
    ...previousSource === undefined ? [] : [`<source>${source}</source>`],
    `<target>${target}</target>`,
  ]);
}

function location(reference: string): string {
  const { file, line } = splitReference(reference);
  const number = line === undefined ? "" : context("linenumber", String(line));
  return contextGroup("location", context("sourcefile", file) + number);
}

function contextGroup(purpose: string, contexts: string): string {
  return `<context-group purpose="${purpose}">${contexts}</context-group>`;
}

function context(type: string, text: string): string {
  return `<context context-type="${type}">${escapeText(text)}</context>`;
}
