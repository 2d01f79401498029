// A seeded mutation fuzzer. Whatever a reader is given, it returns or throws a CatalogError.

import { FORMAT_NAMES } from "../../lib/catalog/flags.ts";
import { checkFormatPair } from "../../lib/format/compare_strings.ts";
import { formatLanguage } from "../../lib/format/registry.ts";
import { PoDocument } from "../../lib/syntax/po/edit/document.ts";
import { updateCatalog } from "../../lib/project/update/update_catalog.ts";
import * as msgkit from "../../mod.ts";
import { generatePair, SAMPLES } from "../differential/formats.ts";
import { generateCatalog } from "../differential/generated.ts";
import { header, latin1, sample, utf8 } from "../support/catalogs.ts";
import { type Random, seededRandom } from "../../tools/support/random.ts";
import { SAVED_FORMS } from "../support/saved_forms.ts";

const PIECES = [
  ...'"\\\n\r#~|[]0%{}=:;,!*/ \0\x04\x81\xe9\xff',
  "\\\n",
  "\\x",
  "\\377",
  "\\u",
  "\\ud800",
  "msgid ",
  "msgstr[1]",
  "#~ ",
  "#| ",
  "domain ",
  "charset=BIG5",
  "charset=X",
  "<<<<<<< ",
  "\xef\xbb\xbf",
  "\xe2\x81\xa8",
  "\xff\xff\xff\xff",
  "99999999999999999999",
  "/*",
  "((((((((",
].map(latin1);

function mutate(original: Uint8Array, random: Random): Uint8Array {
  let bytes = Array.from(original);
  for (let left = 1 + random.below(4); left > 0; left--) {
    const at = random.below(bytes.length + 1), length = random.pick([1, 1, 4, 30]);
    const from = random.below(bytes.length + 1), piece = random.pick(PIECES);
    const kind = random.below(11);
    if (kind < 3) bytes.splice(at, 0, ...piece);
    else if (kind < 5) bytes.splice(at, piece.length, ...piece);
    else if (kind < 7) bytes.splice(at, 1, random.below(256));
    else if (kind < 8) bytes.splice(at, length);
    else if (kind < 10) bytes.splice(at, 0, ...bytes.slice(from, from + length));
    else bytes = bytes.slice(0, at);
  }
  return Uint8Array.from(bytes);
}

function orRefusal(action: () => unknown): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof msgkit.CatalogError) || error.diagnostics.length === 0) throw error;
  }
}

/** What a reader accepts goes on through everything that a command could do with it. */
function exercise(catalog: msgkit.Catalog): void {
  const template = msgkit.parsePo(sample("app.pot"));
  msgkit.check(catalog, { accelerator: "&", useFuzzy: true });
  orRefusal(() => msgkit.encodePo(catalog, { width: 30 }));
  orRefusal(() => msgkit.encodeMo(catalog));
  orRefusal(() => msgkit.stringifyProperties(catalog));
  orRefusal(() => msgkit.stringifyStringTable(catalog));
  orRefusal(() => msgkit.encodePo(msgkit.merge(catalog, template)));
  orRefusal(() => msgkit.encodePo(msgkit.merge(template, catalog, { compendia: [catalog] })));
}

const flatCatalog = (random: Random) => msgkit.parsePo(generateCatalog(random, { isFlat: true }));
const mutateText = (text: string, random: Random) =>
  new TextDecoder().decode(mutate(utf8(text), random));

export const TARGETS: Record<string, (random: Random) => void> = {
  po(random) {
    const seed = random.chance(0.5) ? generateCatalog(random) : random.pick(SAVED_FORMS)[1];
    exercise(msgkit.parsePo(mutate(seed, random), { onWarning() {} }));
  },
  update(random) {
    const old = mutate(
      random.chance(0.5) ? generateCatalog(random) : random.pick(SAVED_FORMS)[1],
      random,
    );
    const template = msgkit.parsePo(sample("app.pot"));
    const settings = {
      fuzzy: true,
      fuzzyThreshold: undefined,
      guessesAsComments: false,
      layout: {},
    };
    const { bytes = old } = updateCatalog(old, template, settings, {});
    try {
      new PoDocument(bytes, {});
    } catch (cause) {
      throw new Error("an update wrote a file that cannot be read", { cause });
    }
  },
  mo(random) {
    const seed = sample(`expected/${random.pick(["de", "system", "system_big"])}.mo`);
    exercise(msgkit.decodeMo(mutate(seed, random), { onWarning() {} }));
  },
  runtime(random) {
    const seed = sample(`expected/${random.pick(["de", "system", "system_big"])}.mo`);
    const { gettext, npgettext } = msgkit.Translator.fromMo(mutate(seed, random));
    ["Print", "Plain", "none", "é"].map(gettext);
    npgettext("page", "%d of one", "%d of many", 2);
  },
  properties(random) {
    exercise(
      msgkit.parseProperties(mutate(utf8(msgkit.stringifyProperties(flatCatalog(random))), random)),
    );
  },
  strings(random) {
    exercise(
      msgkit.parseStringTable(
        mutate(utf8(msgkit.stringifyStringTable(flatCatalog(random))), random),
      ),
    );
  },
  plural(random) {
    const catalog = msgkit.parsePo(
      header() +
        '#, c-format, range: 3..9\nmsgid "a" msgid_plural "%d" msgstr[0] "b" msgstr[1] "c"',
    );
    const rule = "nplurals=2; plural=(n%10==1 && n/100*2+1-n!=11 || !n ? 0 : n>=2);";
    catalog.messages[0].msgstr[0] += mutateText(rule, random);
    exercise(catalog);
  },
  formats(random) {
    const name = random.pick(FORMAT_NAMES);
    const [source, translation] = generatePair(SAMPLES[name]!, random)
      .map((text) => random.chance(0.6) ? mutateText(text, random) : text);
    checkFormatPair(formatLanguage(name), source, translation, {
      strict: random.chance(0.5),
      tolerant: true,
    });
    const message = msgkit.createMessage({
      msgid: source,
      msgstr: [translation],
      flags: [name + "-format"],
    });
    msgkit.stringifyPo({ messages: [message] }, { width: 20 });
  },
};

/** Runs one input, which its seed alone determines. Throws on a finding. */
export function fuzzOnce(target: string, seed: number): void {
  try {
    orRefusal(() => TARGETS[target](seededRandom(seed)));
  } catch (cause) {
    throw new Error(`the ${target} fuzzer has a finding at seed ${seed}`, { cause });
  }
}
