import { assert, assertEquals } from "@std/assert";
import type { CatalogSyntax } from "../../lib/syntax/syntax.ts";
import {
  COMPILED_FORMATS,
  compiledFormatOf,
  SYNTAXES,
  withoutCompiledEnding,
} from "../../lib/syntax/syntaxes.ts";
import { findMessage, parsePo } from "../../mod.ts";
import { entry, header } from "../support/catalogs.ts";

const catalogWith = (translation: string) => parsePo(header() + entry("Open", translation));

for (const [name, { read, write }] of Object.entries<CatalogSyntax>(SYNTAXES)) {
  if (!read || !write) continue;
  Deno.test(`the syntax ${name} reads the translation that it wrote`, () => {
    const catalog = read(write(catalogWith("Öffnen"), {}), {});
    assertEquals(findMessage(catalog, "Open")?.msgstr, ["Öffnen"]);
  });
}

for (const format of COMPILED_FORMATS) {
  Deno.test(`the syntax ${format} knows its own files, and tells translations apart`, () => {
    const { write, isOurs, saysTheSame } = SYNTAXES[format];
    const bytes = write(catalogWith("Öffnen"), {});
    assert(isOurs?.(bytes) ?? true);
    assert(saysTheSame(bytes, bytes.slice()));
    assert(!saysTheSame(bytes, write(catalogWith("Auf"), {})));
  });
}

Deno.test("a path's ending tells its compiled format, and can be cut off", () => {
  const paths = ["de.mo", "de.gmo", "de.json", "demo", "de.po"];
  assertEquals(paths.map(compiledFormatOf), ["mo", "mo", "json", undefined, undefined]);
  assertEquals(paths.map(withoutCompiledEnding), ["de", "de", "de", "demo", "de.po"]);
});
