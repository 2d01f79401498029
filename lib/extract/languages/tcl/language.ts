import type { Reader } from "../../core/reader.ts";
import { decodeSource } from "../../core/source.ts";
import { Cursor } from "../../lexing/cursor.ts";
import { formatFlags, passingFlags } from "../../lexing/defaults.ts";
import { type SkimmedLanguage, skimmingScanner } from "../../lexing/skimmer.ts";
import { Script, withoutRoot } from "./script.ts";

const KEYWORDS = ["msgcat::mc"];

const tcl: SkimmedLanguage = {
  keywords: KEYWORDS,
  flags: [...passingFlags(KEYWORDS, "tcl"), ...formatFlags("tcl", "format:1")],
  formats: ["tcl"],
  withinNames: "\\\\?",
  extract(source, scan, skimmer) {
    new Script(new Cursor(decodeSource(source), source.file, scan, skimmer), skimmer).read();
  },
};

export const tclReader: Reader = (sink) => {
  const { settings } = sink;
  const keywords = settings.keywords?.map(withoutRoot), flags = settings.flags?.map(withoutRoot);
  return skimmingScanner(tcl, { ...settings, keywords, flags }, sink);
};
