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
import { damage } from "./damage.ts";
import { SOURCE_TARGETS } from "./sources.ts";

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

const mutate = (original: Uint8Array, random: Random) => damage(original, PIECES, random);

/** What an action gives, or nothing if it refuses its input in the proper way. */
function orRefusal<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof msgkit.CatalogError) || error.diagnostics.length === 0) throw error;
    return undefined;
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

const poSeed = (random: Random) =>
  random.chance(0.5) ? generateCatalog(random) : random.pick(SAVED_FORMS)[1];

/** An MO file is found by its offsets, so most damage must leave its bytes where they are. */
function damagedMo(random: Random): Uint8Array {
  const bytes = sample(`expected/${random.pick(["de", "system", "system_big"])}.mo`).slice();
  if (random.chance(0.2)) return mutate(bytes, random);
  for (let left = 1 + random.below(3); left > 0; left--) {
    const at = random.below(bytes.length);
    if (random.chance(0.3)) bytes.set(random.pick(PIECES).subarray(0, bytes.length - at), at);
    else bytes[at] ^= 1 << random.below(8);
  }
  return bytes;
}

/** Gives a reader its input, and says whether it was accepted. */
function readAndExercise(
  read: (input: Uint8Array, options: { onWarning(): void }) => msgkit.Catalog,
  input: Uint8Array,
): boolean {
  const catalog = orRefusal(() => read(input, { onWarning() {} }));
  if (catalog) exercise(catalog);
  return catalog !== undefined;
}

/** Each says whether its input was accepted. Only the call that reads the damage may refuse. */
export const TARGETS: Record<string, (random: Random) => boolean> = {
  po: (random) => readAndExercise(msgkit.parsePo, mutate(poSeed(random), random)),
  update(random) {
    const old = mutate(poSeed(random), random);
    const template = msgkit.parsePo(sample("app.pot"));
    const settings = {
      fuzzy: true,
      fuzzyThreshold: undefined,
      guessesAsComments: false,
      layout: {},
    };
    const result = orRefusal(() => updateCatalog(old, template, settings, {}));
    if (!result) return false;
    // What an update writes can be read again.
    new PoDocument(result.bytes ?? old, {});
    return true;
  },
  mo: (random) => readAndExercise(msgkit.decodeMo, damagedMo(random)),
  runtime(random) {
    const bytes = damagedMo(random);
    return orRefusal(() => {
      const { gettext, npgettext } = msgkit.Translator.fromMo(bytes);
      ["Print", "Plain", "none", "é"].map(gettext);
      return npgettext("page", "%d of one", "%d of many", 2);
    }) !== undefined;
  },
  properties(random) {
    const seed = utf8(msgkit.stringifyProperties(flatCatalog(random)));
    return readAndExercise(msgkit.parseProperties, mutate(seed, random));
  },
  strings(random) {
    const seed = utf8(msgkit.stringifyStringTable(flatCatalog(random)));
    return readAndExercise(msgkit.parseStringTable, mutate(seed, random));
  },
  plural(random) {
    const catalog = msgkit.parsePo(
      header() +
        '#, c-format, range: 3..9\nmsgid "a" msgid_plural "%d" msgstr[0] "b" msgstr[1] "c"',
    );
    const rule = "nplurals=2; plural=(n%10==1 && n/100*2+1-n!=11 || !n ? 0 : n>=2);";
    const [opening, expression] = rule.split("plural=");
    catalog.messages[0].msgstr[0] += random.chance(0.5)
      ? mutateText(rule, random)
      : `${opening}plural=${
        expression.replace(/\d\d+/g, () => String(random.pick([0, 1, 1, 2, 10])))
      }`;
    exercise(catalog);
    return !msgkit.check(catalog).some(({ severity, code }) =>
      severity === "error" && code.startsWith("plural")
    );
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
    return formatLanguage(name).parse(source, "source").problem === undefined;
  },
  ...SOURCE_TARGETS,
};

/** Runs one input, which its seed alone determines. Says whether it was accepted, or throws on a finding. */
export function fuzzOnce(target: string, seed: number): boolean {
  try {
    return TARGETS[target](seededRandom(seed));
  } catch (cause) {
    throw new Error(`the ${target} fuzzer has a finding at seed ${seed}`, { cause });
  }
}
