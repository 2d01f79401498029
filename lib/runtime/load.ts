import { catalogError } from "../catalog/diagnostic.ts";
import { expect } from "./expect.ts";
import { withFallbacks } from "./languages.ts";
import { Translator, type TranslatorOptions } from "./translator.ts";

/** What reading a catalog gives. Nothing, a response with status 404, or an HTML page means there is none. */
export type CatalogSource = Uint8Array | ArrayBuffer | Response | undefined | null;

/** Where {@link loadTranslator} looks: `DIRECTORY/LANGUAGE/LC_MESSAGES/DOMAIN.mo`. */
export interface LoadOptions extends TranslatorOptions {
  /** The catalog's name. Several are searched in order, within each language. */
  domain: string | readonly string[];
  /** The locale directory, as the text of a path or URL that `read` understands. */
  directory: string;
  /** Names such as `pt_BR`, best first. Each falls back to its more general ones. */
  languages: readonly string[];
  /** The language that the msgids are in. Languages that the user likes less are not loaded. */
  sourceLanguage?: string | undefined;
  /** Gives a file's bytes: `Deno.readFile`, Node's `readFile` and `fetch` all serve as they are. */
  read: (path: string) => CatalogSource | Promise<CatalogSource>;
}

/**
 * Loads the catalogs that exist for the languages, as one translator. With none, it gives the
 * source text. A language name that is not a locale's is skipped, so they may come from users.
 *
 * @throws {CatalogError} When a file is damaged, or a server fails. Errors of `read` pass through,
 * except for "not found".
 *
 * @example
 * ```ts
 * import { languagesFromEnvironment, loadTranslator } from "@msgkit/gettext/runtime";
 *
 * const { gettext: _ } = await loadTranslator({
 *   domain: "app",
 *   directory: "locale",
 *   languages: languagesFromEnvironment(Deno.env),
 *   read: Deno.readFile,
 * });
 * console.log(_("Hello, world!"));
 * ```
 */
export async function loadTranslator(options: LoadOptions): Promise<Translator> {
  expect(
    options?.domain && options.languages && typeof options.directory === "string" &&
      typeof options.read === "function",
    "domain, directory, languages and read",
  );
  const { domain, directory, read, sourceLanguage } = options;
  const languages = withFallbacks([options.languages].flat());
  const wanted = languages.slice(0, languages.indexOf(sourceLanguage!) + 1 || undefined);
  const folder = directory.replace(/([^/])$/, "$1/");
  const files = wanted.flatMap((language) =>
    [domain].flat().map((name) => `${folder}${language}/LC_MESSAGES/${name}.mo`)
  );
  const found = await Promise.all(files.map(async (file) => {
    const bytes = await readIfPresent(read, file);
    return bytes ? Translator.fromMo(bytes, { file }) : [];
  }));
  return Translator.chain(found.flat(), options);
}

async function readIfPresent(read: LoadOptions["read"], file: string) {
  try {
    const source = await read(file);
    expect(typeof source !== "string", "bytes");
    if (!source || !("ok" in source)) return source;
    const bytes = await source.arrayBuffer();
    // A single-page application's server answers every path with its page.
    if (source.ok) return /html/.test(source.headers.get("content-type")!) ? undefined : bytes;
    if (source.status !== 404) {
      throw catalogError("cannot-read", `HTTP status ${source.status}`, { file });
    }
  } catch (error) {
    if (!/^(?:ENOENT|ENOTDIR|ENAMETOOLONG)$/.test((error as { code: string })?.code)) throw error;
  }
}
