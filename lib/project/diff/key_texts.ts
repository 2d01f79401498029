// The texts of keys before and after a change. A new text can put an untouched translation at fault.

import { attempt } from "../../catalog/diagnostic.ts";
import { sameBytes } from "../../charset/same_bytes.ts";
import { type KeyTexts, readKeyTexts } from "../../check/keys/key_texts.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { readCatalogFile } from "../sets/read_catalog.ts";
import type { TextsByTime, Version } from "./compare_versions.ts";

/** Reads each version at most once. A catalog that `earlier` lacks counts as unchanged. */
export function keyTextsByTime(files: FileSystem, earlier?: Map<string, Version>): TextsByTime {
  const later = remembering((source) => readKeyTexts(() => readCatalogFile(files, source), false));
  const isChanged = remembering((source) => {
    const old = earlier?.get(source), now = old && attempt(() => readCatalogFile(files, source));
    return old !== undefined && now !== undefined && !sameBytes(old.bytes, now);
  });
  return {
    later,
    earlier: remembering((source): KeyTexts =>
      isChanged(source) ? readKeyTexts(() => earlier!.get(source)!.bytes, false) : later(source)
    ),
    mayDiffer: (source) => source !== undefined && isChanged(source) && later(source).size > 0,
  };
}

function remembering<Fact>(learn: (path: string) => Fact): (path: string) => Fact {
  const known = new Map<string, Fact>();
  return (path) => known.get(path) ?? known.set(path, learn(path)).get(path)!;
}
