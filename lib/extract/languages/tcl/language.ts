import type { SourceLanguage } from "../../core/language.ts";
import type { Reader } from "../../core/reader.ts";
import { createScanner } from "../../core/scan_source.ts";
import { decodeSource } from "../../core/source.ts";
import { Cursor } from "../../lexing/cursor.ts";
import { formatFlags, passingFlags } from "../../lexing/defaults.ts";
import { Script, withoutRoot } from "./script.ts";

const KEYWORDS = ["msgcat::mc"];

const tcl: SourceLanguage = {
  keywords: KEYWORDS,
  flags: [...passingFlags(KEYWORDS, "tcl"), ...formatFlags("tcl", "format:1")],
  formats: ["tcl"],
  spelling: { within: "\\\\?" },
  extract(source, scan) {
    new Script(new Cursor(decodeSource(source), source.file, scan)).read();
  },
};

export const tclReader: Reader = (sink) => {
  const { settings } = sink;
  const keywords = settings.keywords?.map(withoutRoot), flags = settings.flags?.map(withoutRoot);
  return createScanner(tcl, { ...settings, keywords, flags }, sink, sink.comments);
};
