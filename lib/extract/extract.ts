import type { Catalog } from "../catalog/catalog.ts";
import { CatalogError, type Diagnostic, isError } from "../catalog/diagnostic.ts";
import { asOptions } from "../catalog/option_kinds.ts";
import { requireKeywords } from "./core/settings.ts";
import { Extraction } from "./extraction.ts";
import { type ExtractOptions, readExtractOptions } from "./options.ts";
import { preloadedReader } from "./preloaded_readers.ts";
import { languageNamed, languageOfFile } from "./registry.ts";
import { withUsualSettings } from "./usual_settings.ts";

/** A source file, or a region of one. */
export interface SourceText {
  /** The name for references and diagnostics. Its ending tells the language. */
  file: string;
  /** The source code. */
  text: string;
  /** Its language, where the name does not tell, as for the script in a page. */
  language?: string | undefined;
  /** How many of the file's lines come before this text. */
  lineOffset?: number | undefined;
}

/** The options of {@link extract}. */
export interface ExtractTextOptions extends ExtractOptions {
  /** Keywords that name their domain argument, such as `"__:1,2d"`, take only this domain's calls. */
  domain?: string | undefined;
  /** Receives each warning. Errors are thrown together as a `CatalogError`. */
  onWarning?: ((warning: Diagnostic) => void) | undefined;
}

/**
 * Makes a template of the messages in the sources, as `msgkit extract` does. Its first message is
 * the header, dated now unless the options say otherwise.
 *
 * @throws {CatalogError} If a source cannot be read, or its language is not supported.
 *
 * @example
 * ```ts
 * import { extract } from "@msgkit/gettext/extract";
 * import { assertEquals } from "@std/assert";
 *
 * const { messages: [, first] } = extract([{ file: "app.ts", text: 'alert(_("Saved"));' }]);
 * assertEquals([first.msgid, first.references], ["Saved", ["app.ts:1"]]);
 * ```
 */
export function extract(sources: SourceText[], options: ExtractTextOptions = {}): Catalog {
  const { domain, onWarning } = asOptions<Omit<ExtractTextOptions, keyof ExtractOptions>>(options, {
    domain: "string",
    onWarning: "function",
  });
  const domains = domain === undefined ? undefined : { own: domain, others: [] };
  const settings = withUsualSettings({ ...readExtractOptions(options), domains });
  const errors: Diagnostic[] = [];
  requireKeywords(settings);
  const extraction = new Extraction(
    settings,
    (found) => isError(found) ? errors.push(found) : onWarning?.(found),
  );
  for (const source of [sources].flat()) {
    if (typeof source?.file !== "string" || typeof source.text !== "string") {
      throw new TypeError("each source must be { file, text }, with two strings");
    }
    const { file, text, lineOffset } = source;
    if (lineOffset !== undefined && !(Number.isInteger(lineOffset) && lineOffset >= 0)) {
      throw new RangeError("lineOffset must be a whole number from 0");
    }
    const language = source.language === undefined
      ? settings.language ?? languageOfFile(file, true)
      : languageNamed(source.language);
    extraction.readFile(preloadedReader(language), {
      file,
      text,
      lineOffset,
      charset: settings.charset,
    }, file);
  }
  const messages = extraction.finish(() => options.date ?? new Date());
  if (errors.length > 0) throw new CatalogError(errors);
  return { messages };
}
