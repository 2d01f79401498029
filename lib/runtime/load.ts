import { type CatalogError, catalogError } from "../catalog/diagnostic.ts";
import { expect } from "./expect.ts";
import type { ImportedCatalog } from "../syntax/json/json_catalog.ts";
import { catalogNames } from "./match.ts";
import { Translator, type TranslatorOptions } from "./translator.ts";

/** What reading a catalog gives. Nothing, a response with status 404, or an HTML page means there is none. */
export type CatalogSource = Uint8Array | ArrayBuffer | Response | undefined | null;

/** Which languages {@link loadTranslator} loads. */
export interface LanguageOptions extends TranslatorOptions {
  /** Tags such as `pt-BR` or names such as `pt_BR`, best first. Each falls back to more general ones. */
  languages: readonly string[];
  /** The languages that there are catalogs for, as their paths spell them. No other is asked for. */
  available?: readonly string[] | undefined;
  /** The language that the msgids are in. Languages that the user likes less are not loaded. */
  sourceLanguage?: string | undefined;
  /** Is told of a catalog that should be there and is not, as with a wrong path. Loading goes on. */
  onError?: ((error: CatalogError) => void) | undefined;
}

/** For catalogs at `DIRECTORY/LANGUAGE/LC_MESSAGES/DOMAIN.mo`. */
export interface LoadOptions extends LanguageOptions {
  /** The catalog's name. Several are searched in order, within each language. */
  domain: string | readonly string[];
  /** The locale directory, as the text of a path or URL that `read` understands. */
  directory: string;
  /** Gives a file's bytes: `Deno.readFile`, Node's `readFile` and `fetch` all serve as they are. */
  read: (path: string) => CatalogSource | Promise<CatalogSource>;
}

/** The like for a directory that is a `URL`, such as `new URL("locale", import.meta.url)`. */
export interface UrlOptions extends LanguageOptions, Pick<LoadOptions, "domain"> {
  /** The locale directory. */
  directory: URL;
  /** Gives the bytes at a URL. */
  read: (url: URL) => CatalogSource | Promise<CatalogSource>;
}

/** For MO or JSON files at any path. */
export interface PathOptions extends LanguageOptions, Pick<LoadOptions, "read"> {
  /** A path or URL with `{language}` in it, and perhaps `{domain}`. */
  path: string;
  /** What stands for `{domain}`. Several are searched in order, within each language. */
  domain?: string | readonly string[] | undefined;
}

/** What a loader may give: also a JSON catalog, or a module whose default export is one. */
export type Loaded = CatalogSource | ImportedCatalog | { default: ImportedCatalog };

/** For catalogs that the application gets by itself, as with `import()`. */
export interface LoaderOptions extends LanguageOptions {
  /** Gives one catalog, or nothing if there is none. */
  load: (language: string, domain: string) => Loaded | Promise<Loaded>;
  /** What `load` is asked for. Several are searched in order, within each language. */
  domain?: string | readonly string[] | undefined;
}

/**
 * Loads the catalogs that exist for the languages, as one translator. With none, it gives the
 * source text. A language name that is not a locale's is skipped, so they may come from users.
 *
 * @throws {CatalogError} When a file is damaged, or a server fails. Errors of `read` or `load` pass through,
 * except for "not found".
 *
 * @example
 * ```ts
 * import { languagesFromEnvironment, loadTranslator } from "@msgkit/gettext/runtime";
 *
 * const { gettext: _ } = await loadTranslator({
 *   domain: "app",
 *   directory: new URL("locale", import.meta.url),
 *   languages: languagesFromEnvironment(Deno.env),
 *   read: Deno.readFile,
 * });
 * console.log(_("Hello, world!"));
 * ```
 */
export function loadTranslator(options: UrlOptions): Promise<Translator>;
/** The same for a directory or a pattern that is text, or for the application's own loader. */
export function loadTranslator(
  options: LoadOptions | PathOptions | LoaderOptions,
): Promise<Translator>;
export async function loadTranslator(
  options: UrlOptions | LoadOptions | PathOptions | LoaderOptions,
): Promise<Translator> {
  const {
    domain = "",
    directory,
    path,
    read,
    load,
    languages,
    available,
    sourceLanguage: source,
    onError,
  } = (options ?? {}) as Partial<LoadOptions & PathOptions & LoaderOptions>;
  const isUrl = (directory as unknown) instanceof URL;
  expect(
    languages &&
      (load ||
        typeof read === "function" &&
          (path ?? (domain && (isUrl || typeof directory === "string")))),
    "domain, directory, languages and read",
  );
  const names = catalogNames(languages!, available && available.concat(source ?? []));
  const wanted = names.slice(
    0,
    names.indexOf(source!) + 1 || undefined,
  )
    .filter((name) => available?.includes(name) ?? true);
  const missing: string[] = [];
  const found = await Promise.all(wanted.flatMap((language) =>
    [domain].flat().map(async (name) => {
      const file = path?.replaceAll("{language}", language).replaceAll("{domain}", name) ??
        (load
          ? language
          : `${`${directory}`.replace(/([^/])$/, "$1/")}${language}/LC_MESSAGES/${name}.mo`);
      const place = (isUrl && !path ? new URL(file) : file) as string;
      const content = await unlessAbsent(() => load ? load(language, name) : read!(place), file);
      if (!content && language !== source) missing.push(file);
      return content ? open(content, { file, language }) : [];
    })
  ));
  const all = found.flat();
  // Without a list, most names are only spellings to try, so only finding nothing is news.
  const isServed = all[0] || wanted[0]?.startsWith(source!);
  for (const file of available ? missing : missing.slice(0, isServed ? 0 : 1)) {
    onError?.(catalogError("catalog-missing", "no such catalog", { file }));
  }
  return Translator.chain(all, { language: all[0]?.language ?? source, ...options });
}

function open(
  content: Exclude<Loaded, Response | undefined | null>,
  options: { file: string; language: string },
): Translator {
  if ("byteLength" in content) {
    if (new Uint8Array(content)[0] !== 0x7b) return Translator.fromMo(content, options);
    try {
      content = JSON.parse(new TextDecoder().decode(content)) as ImportedCatalog;
    } catch {
      throw catalogError("cannot-read", "damaged JSON", { file: options.file });
    }
  }
  return Translator.fromJson("default" in content ? content.default : content, options);
}

async function unlessAbsent(
  get: () => Loaded | Promise<Loaded>,
  file: string,
): Promise<Exclude<Loaded, Response>> {
  try {
    const source = await get();
    expect(typeof source !== "string", "bytes");
    if (!source || !("ok" in source)) return source;
    const bytes = await source.arrayBuffer();
    // A single-page application's server answers every path with its page.
    if (source.ok) return /html/.test(source.headers.get("content-type")!) ? undefined : bytes;
    if (source.status !== 404) {
      throw catalogError("cannot-read", `HTTP status ${source.status}`, { file });
    }
  } catch (error) {
    if (
      !/^(?:ENOENT|ENOTDIR|ENAMETOOLONG)$/.test(
        (error as { code: string })?.code,
      )
    ) throw error;
  }
}
