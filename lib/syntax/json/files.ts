// The JSON files that catalogs are compiled to.

import type { JsonCatalog } from "./json_catalog.ts";

/** It tells our Jed files from those of other tools. */
const GENERATOR = "msgkit";
const ENGLISH_RULE = "nplurals=2; plural=(n != 1);";
const OWN_KEYS = ["version", "language", "pluralForms", "messages"];

/** The shape of Jed 1.x. WordPress reads the domain `messages` whatever the text domain is. */
export function toJed({ language, pluralForms = ENGLISH_RULE, messages }: JsonCatalog): object {
  const domain = "messages", header = { domain, lang: language, "plural-forms": pluralForms };
  const entries = Object.entries(messages).map(([key, forms]) => [key, [forms].flat()]);
  return {
    generator: GENERATOR,
    domain,
    locale_data: { [domain]: Object.fromEntries([["", header], ...entries]) },
  };
}

/** A file's value if it is a catalog of ours, in either shape. */
export function readCompiledJson(bytes: Uint8Array): object | undefined {
  let value: Record<string, unknown>;
  try {
    value = Object(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    return undefined;
  }
  const isOurs = value.generator === GENERATOR
    ? isRecord(value.locale_data)
    : value.version === 1 && isRecord(value.messages) &&
      Object.keys(value).every((key) => OWN_KEYS.includes(key)) &&
      Object.values(value.messages).flat().every((text) => typeof text === "string");
  return isOurs ? value : undefined;
}

function isRecord(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
