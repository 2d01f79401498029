import { resolveCharset } from "../../lib/charset/catalog_charset.ts";
import type { Charset } from "../../lib/charset/charset.ts";
import { OPAQUE } from "../../lib/charset/registry.ts";
import { UTF_8 } from "../../lib/charset/utf8.ts";
import { statIfPresent } from "../io/read_file.ts";
import { host } from "../host/current.ts";

const LOCALES = "/usr/lib/locale/";
/** The archive lists its locales' names well within this many bytes of its start. */
const ARCHIVE_INDEX_SIZE = 256 * 1024;

/** The charset for a new catalog. Like GNU's, it is ASCII for a locale that glibc does not have. */
export function targetCharset(locale: string): Charset {
  if (host.os === "linux" && !isInstalled(locale)) return resolveCharset("ASCII");
  const named = resolveCharset(/\.([^@]+)/.exec(locale)?.[1] ?? "UTF-8");
  return named === OPAQUE ? UTF_8 : named;
}

function isInstalled(locale: string): boolean {
  // glibc stores de_DE.UTF-8 as de_DE.utf8.
  const name = locale.replace(/\.[^@]*/, (encoding) => encoding.toLowerCase().replace(/[-_]/g, ""));
  try {
    if (statIfPresent(`${LOCALES}${name}/LC_CTYPE`)) return true;
    const archive = host.disk.openSync(LOCALES + "locale-archive"),
      index = new Uint8Array(ARCHIVE_INDEX_SIZE);
    archive.readSync(index);
    archive.close();
    return new TextDecoder("latin1").decode(index).includes(`\0${name}\0`);
  } catch {
    return false;
  }
}
