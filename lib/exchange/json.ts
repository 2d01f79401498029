// A flat list of strings, plain enough to hand to a language model.

import { catalogError } from "../catalog/diagnostic.ts";
import { describePluralForm } from "../locale/plural_usage.ts";
import { placeAt, tokensOf, validLength } from "../syntax/json/places.ts";
import type { Parcel, ReturnedForm } from "./parcel.ts";
import { requireUnicode } from "./text.ts";

const VERSION = 1;

export function writeJson({ language, sourceLanguage, catalogs }: Parcel): Uint8Array {
  const filled = (list: string[]) => list.length > 0 ? list : undefined;
  const messages = catalogs.flatMap(({ messages }) => messages).flatMap(({ entry, notes, forms }) =>
    forms.map(({ id, source, translation, suggestion, previousSource, plural }) => ({
      id,
      context: entry.msgctxt,
      comments: filled(notes),
      usedIn: filled(entry.references),
      pluralForm: plural && describePluralForm(plural),
      previousSource,
      suggestion: suggestion || undefined,
      source,
      translation,
    }))
  );
  const text = JSON.stringify({ version: VERSION, sourceLanguage, language, messages }, null, 2);
  return new TextEncoder().encode(text + "\n");
}

export function readJson(bytes: Uint8Array, file: string): ReturnedForm[] {
  const whole = requireUnicode(bytes, file);
  return blocksOf(whole).flatMap(({ start, end }) => {
    const text = whole.slice(start, end);
    const refusal = (message: string, offset: number, hint: string) =>
      catalogError("import-unreadable", message, { file, hint, ...placeAt(whole, start + offset) });
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch {
      const offset = validLength(text);
      throw offset === text.length || !/[\]}]/.test(text.trimEnd().slice(-1))
        ? refusal("the JSON breaks off", offset, "export smaller batches, with --batch-size")
        : refusal("this is not valid JSON", offset, hintAt(text, offset));
    }
    const { version, language, messages } = Array.isArray(value)
      ? { messages: value }
      : Object(value);
    if (version > VERSION) throw refusal(`the file has version ${version}`, 0, "upgrade msgkit");
    if (!Array.isArray(messages)) {
      throw refusal('the JSON has no list of "messages"', 0, "keep the shape that export gave it");
    }
    const lines = itemLines(text, Array.isArray(value), placeAt(whole, start).line);
    return messages.map((item, index) => ({
      ...formOf(Object(item)),
      line: lines[index],
      language: textOf(language),
    }));
  });
}

function hintAt(text: string, offset: number): string {
  if (/^\/[/*]/.test(text.slice(offset))) return "JSON has no comments; delete this one";
  return /[\]}]/.test(text[offset]) && text.slice(0, offset).trimEnd().endsWith(",")
    ? "delete the comma before this bracket"
    : 'a quote inside a string is written \\"';
}

/** A model wraps its answer in code fences, and puts words round them. JSON has no such line. */
function blocksOf(text: string): { start: number; end: number }[] {
  const fences = [...text.matchAll(/(?<=^|\n)[ \t]*```[^\n]*/g)];
  if (fences.length === 0) return [{ start: 0, end: text.length }];
  return fences.flatMap(({ 0: fence, index }, at) =>
    at % 2 === 0 ? { start: index + fence.length, end: fences[at + 1]?.index ?? text.length } : []
  );
}

function itemLines(text: string, isBare: boolean, firstLine: number): number[] {
  const lines: number[] = [];
  let line = firstLine, counted = 0;
  for (const { token, index, key } of tokensOf(text)) {
    const item = isBare ? key[0] : key[0] === "messages" ? key[1] : undefined;
    if (typeof item !== "number" || token === "," || lines[item] !== undefined) continue;
    for (; counted < index; counted++) if (text[counted] === "\n") line++;
    lines[item] = line;
  }
  return lines;
}

function formOf(
  { id, source, context, translation }: Record<string, unknown>,
): Omit<ReturnedForm, "line"> {
  const fault = translation === undefined
    ? 'it has no "translation"'
    : translation !== null && typeof translation !== "string"
    ? 'its "translation" is not a string'
    : undefined;
  const texts = { id: textOf(id), source: textOf(source), context: textOf(context) };
  return { ...texts, translation: textOf(translation) ?? "", fault };
}

function textOf(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}
