// References to entities are never expanded. They pass through the parser and the tree as text,
// with two noncharacters for `&` and `;`, which keeps every offset as it was.

export const MASK_CHARACTER = /[\ufdd0\ufdd1]/;

const PREDEFINED = ["amp", "lt", "gt", "quot", "apos"];

export const ENTITY_REFERENCE =
  /&([A-Za-z_:\u00c0-\ufdcf\ufdf0-\ufffd][\w.:\u00b7-\ufdcf\ufdf0-\ufffd-]*);/g;
export const MASKED_REFERENCE = /\ufdd0([^\ufdd1]*)\ufdd1/g;

/** The character that one of XML's own five entities stands for. */
export function predefinedEntity(name: string): string | undefined {
  return "&<>\"'"[PREDEFINED.indexOf(name)];
}

export function maskedReference(name: string): string {
  return `\ufdd0${name}\ufdd1`;
}

export function maskReferences(source: string): string {
  return source.replace(
    ENTITY_REFERENCE,
    (whole, name: string) => predefinedEntity(name) ? whole : maskedReference(name),
  );
}

export function unmaskReferences(text: string): string {
  return text.replace(MASKED_REFERENCE, "&$1;");
}
