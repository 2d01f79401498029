// XLIFF 1.2 and 2.x, as translation tools return them.

import { catalogError } from "../../catalog/diagnostic.ts";
import { RAW_BYTE } from "../../charset/charset.ts";
import { decodeXml } from "../../templates/its/xml/encoding.ts";
import { errorAt } from "../../templates/its/xml/pieces.ts";
import { readId } from "../ids.ts";
import type { ReturnedForm } from "../parcel.ts";
import { decodeUnicode } from "../text.ts";
import { languageOfTag } from "./language.ts";
import { childNamed, childrenNamed, type Element, parseTree } from "./tree.ts";
import { contextOf, readUnit } from "./unit.ts";

const UNITS = ["trans-unit", "unit"];

export function readXliff(bytes: Uint8Array, file: string): ReturnedForm[] {
  const root = parseTree(decode(bytes, file), file);
  const refusal = (message: string, hint: string) =>
    catalogError("import-unreadable", message, { file, line: root.line, hint });
  const version = root.attributes.get("version") ?? "1.2", files = childrenNamed(root, "file");
  const hint = "save it as XLIFF 1.2 or 2.1";
  if (root.name !== "xliff") throw refusal(`this is no XLIFF: its root is <${root.name}>`, hint);
  if (parseInt(version) > 2) throw refusal(`the file has version ${version} of XLIFF`, hint);
  if (files.length === 0) throw refusal("the XLIFF has no <file>", hint);
  return files.flatMap((one) => {
    const tag = one.attributes.get("target-language") ?? root.attributes.get("trgLang");
    return formsIn(one, tag, headerOf(one));
  });
}

/** Tools declare UTF-16 and write UTF-8, so the declaration counts only for bytes that are neither. */
function decode(bytes: Uint8Array, file: string): string {
  const unicode = decodeUnicode(bytes, file);
  if (unicode !== undefined) return unicode;
  const text = decodeXml(bytes, file), raw = text.search(RAW_BYTE);
  if (raw < 0) return text;
  const message = "a byte is not valid in the file's encoding";
  throw errorAt(text, raw, file, "invalid-bytes", message, "save it as UTF-8");
}

/** The PO header, which converters put in a unit of its own. It has the plural rule. */
function headerOf(file: Element): string {
  const unit = childrenNamed(childNamed(file, "body"), "trans-unit").find(isHeader);
  const { translation, source } = unit ? readUnit(unit) : { translation: "", source: "" };
  return translation || source || "";
}

function isHeader({ attributes }: Element): boolean {
  return attributes.get("restype") === "x-gettext-domain-header";
}

function formsIn(parent: Element, tag: string | undefined, header: string): ReturnedForm[] {
  const forms = childrenNamed(parent, "body", "group", ...UNITS).flatMap((child) => {
    if (!UNITS.includes(child.name)) return formsIn(child, tag, header);
    if (isHeader(child)) return [];
    const form = readUnit(child);
    const named = tag || childNamed(child, "target")?.attributes.get("xml:lang") || undefined;
    return { ...form, language: readId(form.id) ? languageOfTag(named) : named };
  });
  return parent.attributes.get("restype") === "x-gettext-plurals"
    ? asPluralForms(forms, contextOf(parent), header)
    : forms;
}

/** In another tool's group, the first unit has the msgid, and the others have its plural. */
function asPluralForms(
  forms: ReturnedForm[],
  groupContext: string | undefined,
  header: string,
): ReturnedForm[] {
  const [source, plural, ...others] = forms.map(({ source }) => source);
  const isUsual = plural !== undefined && others.every((other) => other === plural);
  if (!isUsual || forms.some(({ id }) => readId(id))) return forms;
  const context = forms[0].context ?? groupContext;
  return forms.map((form, index) => (
    { ...form, source, context, plural: { source: plural, index, header } }
  ));
}
