// Fuzz targets for every reader of xgettext, and for the templates that msgfmt merges into.

import { assert, assertEquals } from "@std/assert";
import { UTF_8 } from "../../lib/charset/utf8.ts";
import type { Reader } from "../../lib/extract/core/reader.ts";
import type { ExtractSettings } from "../../lib/extract/core/settings.ts";
import { STYLE_CHECKS } from "../../lib/extract/core/style_checks.ts";
import { Extraction } from "../../lib/extract/extraction.ts";
import { LANGUAGE_NAMES, type LanguageName, loadReader } from "../../lib/extract/registry.ts";
import { mergeDesktop } from "../../lib/templates/desktop/merge.ts";
import { builtInRules } from "../../lib/templates/its/built_in.ts";
import { extractXml } from "../../lib/templates/its/extract.ts";
import { mergeXml } from "../../lib/templates/its/merge.ts";
import { parseXml } from "../../lib/templates/its/xml/parse.ts";
import { CatalogError, type Diagnostic, encodePo, type Message, parsePo } from "../../mod.ts";
import type { Random } from "../../tools/support/random.ts";
import { latin1, utf8 } from "../support/catalogs.ts";
import { damage, stuttered } from "./damage.ts";
import { DESKTOP, INTERFACE, SOURCE_SEEDS } from "./source_seeds.ts";

const FILE = "source";

const PIECES = [
  ..."\"'`\\\n\r\t ()[]{}<>/*#$@%&;,.+=|\0\x04\x81\xff",
  ...String.raw`\x \xff \777 \u \ud800 \udc00 \u{ \u{110000} \x{ \N{ \U \0 \4`.split(" "),
  ...`/* */ // """ ''' << <<< $( {{ }} {% %} {# <!-- --> </ <? ?> ]]> &# &#0; &a; _( _("")`.split(
    " ",
  ),
  ...["${", "\\\n", "\r\n", "xgettext:", "\xef\xbb\xbf", "\xf0\x9f\x98\x80", "\xe2\x80\xa8"],
  ...["\xc2\x85", "99999999999999999999", "(".repeat(1100), "{".repeat(1100)],
].map(latin1);

/** XML seldom survives more than one change, and other faults need several. */
function damaged(seed: string, random: Random): Uint8Array {
  if (random.chance(0.02)) return utf8(stuttered(seed, 3000, random));
  return damage(utf8(seed), PIECES, random, random.pick([1, 1, 2, 8]));
}

/** The faults that are a whole file's, and so need no line. */
const WHOLE_FILE_CODES = ["its-rules-missing", "unparsed-source", "unknown-language"];

/** A check that a diagnostic names the file, and a place that the input has. */
function placeCheck(input: Uint8Array): (found: Diagnostic) => void {
  // Languages differ in what ends a line, and `#line` renumbers them.
  const text = new TextDecoder().decode(input), lines = text.split(/[\n\r\x85\u2028]/).length;
  const lastLine = /#\W*(?:line|\d)/.test(text) ? Infinity : lines + 1;
  const lastColumn = text.split("\n").reduce((most, line) => Math.max(most, utf8(line).length), 0) +
    1;
  const isWithin = (number: number, last: number) =>
    Number.isInteger(number) && number >= 1 && number <= last;
  return (found) => {
    const { code, message, file, line, column } = found, shown = JSON.stringify(found);
    assert(message !== "" && !/undefined|NaN|\[object/.test(message), `garbled: ${shown}`);
    assert(file === FILE, `no file: ${shown}`);
    if (line === undefined) return assert(WHOLE_FILE_CODES.includes(code), `no line: ${shown}`);
    assert(isWithin(line, lastLine), `no such line: ${shown}`);
    assert(column === undefined || isWithin(column, lastColumn), `no such column: ${shown}`);
  };
}

/** What an action gives, or nothing if it refuses. Each of its diagnostics must have a place. */
function orRefusal<Result>(
  input: Uint8Array,
  action: (report: (found: Diagnostic) => void) => Result,
): Result | undefined {
  const assertPlaced = placeCheck(input);
  try {
    return action(assertPlaced);
  } catch (error) {
    if (!(error instanceof CatalogError) || error.diagnostics.length === 0) throw error;
    error.diagnostics.forEach(assertPlaced);
    return undefined;
  }
}

function assertReadsBack(messages: Message[]): void {
  const texts = (all: Message[]) =>
    all.slice(1).map(({ msgctxt, msgid, msgidPlural }) => [msgctxt, msgid, msgidPlural]);
  assertEquals(
    texts(parsePo(encodePo({ messages }), { onWarning() {} }).messages),
    texts(messages),
  );
}

const READERS = new Map<LanguageName | undefined, Reader>();
for (const name of [...LANGUAGE_NAMES, undefined]) READERS.set(name, await loadReader(name));

/** The messages of a source, header first, or nothing if it is refused. */
export function extractChecked(
  language: LanguageName | undefined,
  bytes: Uint8Array,
  settings: ExtractSettings = {},
): Message[] | undefined {
  let isReadable = true;
  const messages = orRefusal(bytes, (report) => {
    const extraction = new Extraction({ warnsOfComputed: true, ...settings }, (found) => {
      report(found);
      // Like gettext, xgettext writes this byte, which no reader takes.
      if (found.code === "context-separator") isReadable = false;
    });
    extraction.readFile(READERS.get(language)!, { file: FILE, bytes, charset: UTF_8 }, FILE);
    return extraction.finish(() => new Date(0));
  });
  if (messages && isReadable) assertReadsBack(messages);
  return messages;
}

/** Says whether the damaged source still gave a message. */
function fuzzReader(language: LanguageName | undefined, random: Random): boolean {
  const seed = SOURCE_SEEDS[language ?? random.pick(LANGUAGE_NAMES)];
  const messages = extractChecked(language, damaged(seed, random), {
    keywords: ["_"],
    extractAll: random.chance(0.3),
    commentTag: random.pick(["", "TRANSLATORS"]),
    checks: STYLE_CHECKS,
    methodCalls: random.chance(0.5),
    readsIdioms: random.chance(0.5),
    trigraphs: random.chance(0.2),
  });
  return (messages?.length ?? 0) > 1;
}

/** A translation comes from a PO file, so it is valid Unicode without NUL. */
function german(random: Random) {
  const bytes = damaged("<b a='b'>Öffnen</b> &amp; &app;\n", random);
  const text = new TextDecoder().decode(bytes).replaceAll("\0", "");
  const msgids = ["Open", "menu\x04Open", "a;b\\;c;", "Open the file that was used last time."];
  return [{ locale: "de", texts: new Map(msgids.map((msgid) => [msgid, text])) }];
}

function fuzzDesktopMerge(random: Random): boolean {
  const bytes = damaged(DESKTOP, random), languages = german(random);
  const assertPlaced = placeCheck(bytes);
  let isClean = true;
  const merged = mergeDesktop(UTF_8.decode(bytes), languages, ["Name", "Keywords"], {
    file: FILE,
    onWarning(found) {
      assertPlaced(found);
      isClean = false;
    },
  });
  mergeDesktop(merged, [], [], { onWarning: ({ message }) => assert(false, message) });
  return isClean;
}

function fuzzXmlMerge(random: Random): boolean {
  const bytes = damaged(INTERFACE, random), languages = german(random);
  const rules = builtInRules("gtkbuilder.its")!.concat(
    random.pick([[], [{ selector: "/*", escape: "yes" }], [{
      selector: "/*",
      unescapeIf: "html",
    }]]),
  );
  const options = { file: FILE, replaceText: random.chance(0.3) };
  const merged = orRefusal(
    bytes,
    () => mergeXml(parseXml(bytes, options.file), rules, languages, options),
  );
  if (merged) extractXml(parseXml(merged), rules);
  return merged !== undefined;
}

export const SOURCE_TARGETS: Record<string, (random: Random) => boolean> = {
  ...Object.fromEntries(
    LANGUAGE_NAMES.map((name) => [`${name} source`, (random: Random) => fuzzReader(name, random)]),
  ),
  "unnamed source": (random) => fuzzReader(undefined, random),
  "Desktop template": fuzzDesktopMerge,
  "XML template": fuzzXmlMerge,
};
