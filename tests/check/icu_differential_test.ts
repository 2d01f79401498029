// Our reading of ICU messages, against the parsers and runtimes of FormatJS and Lingui.

import * as formatjs from "@formatjs/icu-messageformat-parser";
import { setupI18n } from "@lingui/core";
import { compileMessageOrThrow } from "@lingui/message-utils/compileMessage";
import * as lingui from "@messageformat/parser";
import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { IntlMessageFormat } from "intl-messageformat";
import { checkIcu } from "../../lib/check/icu/check_icu.ts";
import { checkMarkup } from "../../lib/check/markup/tags.ts";
import { VALUE_TYPES } from "../../lib/format/icu/message.ts";
import { parseIcu } from "../../lib/format/icu/parse.ts";
import { findingsOf, LINGUI_HEADER } from "../support/findings.ts";
import { icuMessages, mutations } from "../support/icu_messages.ts";

const RUNS = 3000;

interface Dialect {
  name: string;
  isLingui: boolean;
  /** Each argument with its type and keys, and each `#`, in order. Throws if there is a fault. */
  outline(text: string): string[];
  /** Fills in the message. Every argument and tag has a value. */
  run(text: string): void;
}

const line = (name: string, type = "", keys: string[] = []) =>
  `${name} ${type} ${[...keys].sort()}`;

function formatjsOutline(elements: formatjs.MessageFormatElement[]): string[] {
  return elements.flatMap((one) => {
    if (formatjs.isLiteralElement(one)) return [];
    if (formatjs.isPoundElement(one)) return "#";
    if (formatjs.isTagElement(one)) return formatjsOutline(one.children);
    if (formatjs.isArgumentElement(one)) return line(one.value);
    const isOrdinal = formatjs.isPluralElement(one) && one.pluralType === "ordinal";
    const type = isOrdinal ? "selectordinal" : formatjs.TYPE[one.type];
    if (!("options" in one)) return line(one.value, type);
    const branches = Object.values(one.options)
      .sort((a, b) => a.location!.start.offset - b.location!.start.offset);
    return [line(one.value, type, Object.keys(one.options))]
      .concat(branches.flatMap(({ value }) => formatjsOutline(value)));
  });
}

/** Lingui's parser lets some things pass that its runtime then drops or throws on. */
function linguiOutline(tokens: (lingui.Token | lingui.Octothorpe)[]): string[] {
  return tokens.flatMap((one) => {
    if (one.type === "content") return [];
    if (one.type === "octothorpe") return "#";
    assert(one.arg !== "");
    if (one.type === "argument") return line(one.arg);
    if (one.type === "function") {
      assert(VALUE_TYPES.includes(one.key) && linguiOutline(one.param ?? []).length === 0);
      return line(one.arg, one.key);
    }
    const keys = one.cases.map(({ key }) => key);
    assert(keys.length > 0 && !keys.includes(""));
    return [line(one.arg, one.type, keys)]
      .concat(one.cases.flatMap(({ tokens }) => linguiOutline(tokens)));
  });
}

const I18N = setupI18n({ locale: "en", messages: { en: {} } })
  .setMessagesCompiler(compileMessageOrThrow);

const DIALECTS: Dialect[] = [{
  name: "FormatJS",
  isLingui: false,
  outline: (text) =>
    formatjsOutline(formatjs.parse(text, { captureLocation: true, shouldParseSkeletons: false })),
  run(text) {
    const tags = [...text.matchAll(/<([^\s<>]+)\s*>/g)].map(([, name]) => [name, String]);
    new IntlMessageFormat(text, "en").format({ ...Object.fromEntries(tags), ...valuesOf(text) });
  },
}, {
  name: "Lingui",
  isLingui: true,
  outline: (text) => linguiOutline(lingui.parse(text)),
  run: (text) => void I18N._("id", valuesOf(text), { message: text }),
}];

function valuesOf(text: string): Record<string, number> {
  return Object.fromEntries(parseIcu(text, false).arguments.map(({ name }) => [name, 5]));
}

function ourOutline(text: string, isLingui: boolean): string[] | string {
  const { arguments: all, spans, fault, tagFault } = parseIcu(text, isLingui);
  return (fault ?? tagFault)?.problem ?? [
    ...all.map(({ name, type, keys, offset }) => (
      { offset, text: line(name, type?.name, keys.map(({ name }) => name)) }
    )),
    ...spans.filter(({ offset }) => text[offset] === "#").map((one) => ({ ...one, text: "#" })),
  ].sort((a, b) => a.offset - b.offset).map(({ text }) => text);
}

function warnings(source: string, text: string, isLingui: boolean): string[] {
  // The words before it keep the source from looking like a key.
  const fields = { msgid: "To {x} " + source, msgstr: ["An {x} " + text], flags: ["icu-format"] };
  return [checkIcu, checkMarkup]
    .flatMap((check) => findingsOf(check, fields, isLingui ? [LINGUI_HEADER] : []))
    .map(({ message }) => message);
}

function unlessThrown<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

for (const { name, isLingui, outline, run } of DIALECTS) {
  const messages = icuMessages(isLingui);

  Deno.test(`ICU: a message that ${name} prints is read alike, and draws no warning`, () => {
    const property = fc.property(messages, (text) => {
      run(text);
      assertEquals(ourOutline(text, isLingui), outline(text));
      assertEquals(warnings(text, text, isLingui), []);
    });
    fc.assert(property, { seed: 1, numRuns: RUNS / 10 });
  });

  Deno.test(`ICU: a changed message is read alike, and draws a warning if ${name} throws`, () => {
    let refused = 0;
    const property = fc.property(messages, mutations, (source, mutate) => {
      const text = mutate(source), theirs = unlessThrown(() => outline(text));
      if (theirs) assertEquals(ourOutline(text, isLingui), theirs, JSON.stringify(text));
      if (theirs && unlessThrown(() => [run(text)])) return;
      refused++;
      assert(warnings(source, text, isLingui).length > 0, JSON.stringify(text));
    });
    fc.assert(property, { seed: 1, numRuns: RUNS });
    assert(refused > RUNS / 5 && refused < RUNS * 4 / 5, "both kinds of message are tried");
  });
}
