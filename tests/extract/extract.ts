import type { Charset } from "../../lib/charset/charset.ts";
import { cLanguage } from "../../lib/extract/languages/c/language.ts";
import { Collector, type CollectorSettings } from "../../lib/extract/core/collector.ts";
import type { SourceLanguage } from "../../lib/extract/core/language.ts";
import { createScanner, type ScanSettings } from "../../lib/extract/core/scan_source.ts";

interface Settings extends ScanSettings, CollectorSettings {
  language?: SourceLanguage;
  charset?: Charset | undefined;
}

/** The messages of `code`, by default read as C with the keyword `_`, and its diagnostic codes. */
export function extract(code: string, settings: Settings = {}) {
  const { language = cLanguage("C"), charset } = settings, codes: string[] = [];
  const collector = new Collector(settings, (diagnostic) => codes.push(diagnostic.code));
  const scan = createScanner(language, { keywords: ["_"], ...settings }, collector);
  scan({ file: "a.c", bytes: new TextEncoder().encode(code), charset }, "a.c");
  return { messages: collector.finish(), codes };
}
