import { usageError } from "../../options/arguments.ts";
import type { Charset } from "../../charset/charset.ts";
import type { ItsSearch } from "../../templates/its/search.ts";
import type { CollectorSettings } from "./collector.ts";
import type { HeaderSettings } from "./header.ts";
import type { ScanSettings } from "./scan_source.ts";

/** All that steers an extraction. Options and Makevars fill it alike; any may be left out. */
export interface ExtractSettings extends ScanSettings, CollectorSettings, HeaderSettings {
  /** The charset of source code; by default ASCII, or what the language prescribes. */
  charset?: Charset | undefined;
  /** The C++ library whose format strings are recognised too. */
  library?: "qt" | "kde" | "boost" | undefined;
  trigraphs?: boolean | undefined;
  /** ITS rules, with which every file is read as XML. The file is found through `itsSearch`. */
  itsFile?: string | undefined;
  itsSearch?: ItsSearch | undefined;
  omitHeader?: boolean | undefined;
  /** Whether endings count in any case, and those that GNU lacks too, such as `.pyw`. */
  looseEndings?: boolean | undefined;
  /** Is filled with the messages, in quotes, and the comments of each file, by its name. */
  accounted?: Map<string, string[]> | undefined;
}

export function requireKeywords({ keywords = [], defaultKeywords }: ExtractSettings): void {
  if (defaultKeywords !== false || keywords.length > 0) return;
  const hint = "attach the keyword to the option, as in -k_ or --keyword=_";
  throw usageError("--keyword alone turns off the default keywords, and no other is given", hint);
}
