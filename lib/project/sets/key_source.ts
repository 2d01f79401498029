import type { KeySource, KeyTexts } from "../../check/keys/key_texts.ts";
import type { ProjectCatalog } from "./catalog_set.ts";

/** Where a catalog's checks get the texts of its keys, if its set has a source language. */
export function keySourceOf(
  { isSource, source }: ProjectCatalog,
  textsIn: (path: string) => KeyTexts,
): KeySource | undefined {
  if (isSource) return "self";
  return source === undefined ? undefined : () => textsIn(source);
}
