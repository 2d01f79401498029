import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import type { Catalog } from "../../../lib/catalog/catalog.ts";
import { CatalogError, type ReadOptions } from "../../../lib/catalog/diagnostic.ts";

type Parse = (input: string | Uint8Array, options?: ReadOptions) => Catalog;

export function pairs({ messages }: Catalog): string[][] {
  return messages.map(({ msgid, msgstr }) => [msgid, msgstr[0]]);
}

/** The errors that `action` throws, each as `code line:column`. */
export function faults(action: () => unknown): string[] {
  const { diagnostics } = assertThrows(action, CatalogError) as CatalogError;
  return diagnostics.map(({ code, line, column }) => `${code} ${line ?? ""}:${column ?? ""}`);
}

export function warnings(parse: Parse, text: string): string[] {
  const codes: string[] = [];
  parse(text, { onWarning: ({ code }) => codes.push(code) });
  return codes;
}

const utf8 = (text: string) => new TextEncoder().encode(text);

function utf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

/** What both readers owe. `entry` writes one line; `pieces` are the syntax's special text. */
export function testPairReader(
  syntax: string,
  parse: Parse,
  entry: (key: string, value: string) => string,
  pieces: string[],
): void {
  const clean = entry("a", "é😀") + entry("__proto__", "b");

  Deno.test(`${syntax}: byte order marks and line ends make no difference`, () => {
    assertEquals(pairs(parse(clean)), [["a", "é😀"], ["__proto__", "b"]]);
    const texts = [
      clean,
      clean.trimEnd(),
      clean.replaceAll("\n", "\r\n"),
      clean.replaceAll("\n", "\r"),
    ];
    for (const text of texts) {
      const marked = "\ufeff" + text;
      for (
        const form of [marked, utf8(text), utf8(marked), utf16(marked, true), utf16(marked, false)]
      ) {
        assertEquals(parse(form), parse(clean));
      }
    }
  });

  Deno.test(`${syntax}: bytes that are not UTF-8 are Latin-1, unless a mark says UTF-8`, () => {
    const bytes = Uint8Array.from(entry("a", "é\x80"), (char) => char.charCodeAt(0));
    assertEquals(pairs(parse(bytes)), [["a", "é\x80"]]);
    assertEquals(
      faults(() => parse(Uint8Array.of(0xef, 0xbb, 0xbf, ...bytes))),
      [`invalid-bytes 1:${bytes.indexOf(0xe9) + 1}`],
    );
  });

  Deno.test(`${syntax}: a header that misnames non-ASCII text is mended`, () => {
    const header = entry("", "charset=KOI8-R");
    assertEquals(pairs(parse(header + entry("a", "é")))[0], ["", "charset=UTF-8"]);
    assertEquals(pairs(parse(header + entry("a", "e")))[0], ["", "charset=KOI8-R"]);
  });

  Deno.test(`${syntax}: an MO file, a git conflict and a duplicate are named`, () => {
    assertEquals(faults(() => parse(Uint8Array.fromHex("de12049500000000"))), [
      "mo-given-as-text :",
    ]);
    const conflict = `${entry("z", "z")}<<<<<<< HEAD\n${clean}=======\n${clean}>>>>>>> other\n`;
    assertEquals(faults(() => parse(conflict)), ["conflict-marker 2:1"]);
    assertEquals(faults(() => parse(clean + " " + entry("a", "c"))), ["duplicate-message 3:2"]);
    assertThrows(() => parse(clean + clean, { file: "f" }), CatalogError, "first one is at f:1");
  });

  Deno.test(`${syntax}: a NUL ends a string with a warning, and half a pair is an error`, () => {
    assertEquals(pairs(parse(entry("a", "b\\u0000c"))), [["a", "b"]]);
    assertEquals(warnings(parse, entry("a", "b\\u0000c")), ["nul-in-string"]);
    assertThrows(() => parse(entry("a", "\\ud83dx")), CatalogError, "surrogate pair");
  });

  Deno.test(`${syntax}: any input gives a catalog or placed errors`, async () => {
    const piece = fc.constantFrom(...pieces, ..."ab =\\\n\r\0é", "\\u", "\\ud83d", "<<<<<<< ");
    await fc.assert(
      fc.property(fc.array(piece, { size: "medium" }), (parts) => {
        try {
          assert(parse(parts.join("")).messages.every(({ line }) => line! >= 1));
        } catch (error) {
          if (!(error instanceof CatalogError)) throw error;
          assert(error.diagnostics.every(({ line, column }) => line! >= 1 && column! >= 1));
        }
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
}
