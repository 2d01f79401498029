import { splitDomains } from "../catalog/catalog.ts";
import { withFuzzy } from "../catalog/flags.ts";
import { headerField, headerText } from "../catalog/header.ts";
import { createMessage, isLive, type Message } from "../catalog/message.ts";
import { hasUnderscoreAccelerator } from "../check/accelerators.ts";
import { CheckedCatalog } from "../check/checked_catalog.ts";
import { type KeyTexts, withKeyTexts } from "../check/keys/key_texts.ts";
import { messageSyntax } from "../check/message_syntax.ts";
import { isList } from "../check/text/lists.ts";
import { type Piece, splitMessage } from "../format/pieces/split.ts";
import { isSingularForm, pluralUsage } from "../locale/plural_usage.ts";
import { pluralFormsFor } from "../plural/language_rules.ts";
import { type PseudoDirection, type Style, STYLES } from "./styles.ts";
import { pseudoText } from "./text.ts";

interface PseudoSettings {
  direction: PseudoDirection;
  /** The locale's name, where a runtime spells it in its own way. */
  language?: string | undefined;
  keyTexts: KeyTexts;
  /** The tool that made the template. */
  extractor?: string | undefined;
}

/** A header and a finished translation of each live message. The template is in Unicode. */
export function pseudoMessages(template: Message[], settings: PseudoSettings): Message[] {
  const { direction, keyTexts, extractor } = settings, style = STYLES[direction];
  const plurals = pluralUsage("", style.language);
  const domains = splitDomains(template)
    .filter(({ messages }) => messages.length > 0 || template.length === 0);
  return domains.flatMap(({ name: domain, messages }) => {
    const sources = withKeyTexts(messages, keyTexts);
    const catalog = new CheckedCatalog(sources, sources, { purpose: "full", extractor });
    const entries = messages.flatMap((message, index) => {
      if (!isLive(message)) return [];
      const source = sources[index], translate = translatorOf(source, catalog, style);
      const singular = translate(source.msgid);
      const plural = source.msgidPlural === undefined ? undefined : translate(source.msgidPlural);
      return createMessage({
        ...message,
        msgstr: plural === undefined
          ? [singular]
          : plurals.map((form) => isSingularForm(form) ? singular : plural),
        flags: withFuzzy(message.flags, false),
        previous: undefined,
      });
    });
    const header = headerFor(style, settings.language, headerText(messages) ?? "");
    return [createMessage({ msgid: "", msgstr: [header], domain }), ...entries];
  });
}

function translatorOf(
  source: Message,
  catalog: CheckedCatalog,
  style: Style,
): (text: string) => string {
  const syntax = messageSyntax(source, catalog);
  const translate = (text: string) => {
    // `E_xit` is a word, though it is written like the name `LC_ALL`.
    const asProse = (piece: Piece): Piece =>
      piece.kind === "identifier" && /^[A-Za-z_]*[a-z]$/.test(piece.text) &&
        hasUnderscoreAccelerator(text, catalog)
        ? { ...piece, kind: "text" }
        : piece;
    return pseudoText(splitMessage(text, syntax).map(asProse), style);
  };
  // The last `;` of an entity parts no items.
  return isList(source) ? (text) => text.split(/(?<!&#?\w+);/).map(translate).join(";") : translate;
}

/** It has no date of its own, so the same messages always give the same bytes. */
function headerFor(style: Style, language = style.language, template: string): string {
  const fields = {
    "Project-Id-Version": "pseudo-locale",
    "PO-Revision-Date": "1970-01-01 00:00+0000",
    "Last-Translator": "Automatically generated",
    "Language-Team": "none",
    "Language": language,
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=UTF-8",
    "Content-Transfer-Encoding": "8bit",
    "Plural-Forms": pluralFormsFor(style.language),
    // It tells whose dialect of ICU the messages are in.
    "X-Generator": headerField(template, "X-Generator"),
  };
  return Object.entries(fields).map(([name, value]) => value ? `${name}: ${value}\n` : "").join("");
}
