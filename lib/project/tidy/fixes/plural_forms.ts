import { headerField, setHeaderField } from "../../../catalog/header.ts";
import { hasText, isLive } from "../../../catalog/message.ts";
import { areDifferentLanguages } from "../../../locale/same_language.ts";
import { primaryCode } from "../../../locale/names.ts";
import { pluralFormsFor } from "../../../plural/language_rules.ts";
import { readPluralForms } from "../../../plural/plural_forms.ts";
import type { FaultyFile, Mending } from "./fixer.ts";

const PLACEHOLDER = /^nplurals=INTEGER; *plural=EXPRESSION;?$/;

/** Latvian has three forms in gettext and in CLDR, but in another order, which no count shows. */
const ORDER_IN_DOUBT = ["lv"];

/** Gives the header its language's rule, if the translations have as many forms as that. */
export function addPluralForms({ draft, isTemplate, language }: FaultyFile): Mending | undefined {
  const header = draft?.header?.msgstr[0];
  if (!draft || !header || isTemplate) return undefined;
  const plurals = draft.messages.filter((one) => isLive(one) && one.msgidPlural !== undefined);
  const value = headerField(header, "Plural-Forms");
  const isLacking = value === undefined
    ? plurals.length > 0 && !/plural-forms:|plurals?=/i.test(header)
    : value === "" || PLACEHOLDER.test(value);
  if (!isLacking) return undefined;
  const named = headerField(header, "Language") || language, rule = named && pluralFormsFor(named);
  if (!named || !rule) return undefined;
  if (language && (areDifferentLanguages(named, language) || pluralFormsFor(language) !== rule)) {
    return undefined;
  }
  const { count } = readPluralForms(rule)!, translated = plurals.filter(hasText);
  if (translated.some(({ msgstr }) => msgstr.length !== count)) return undefined;
  if (translated.length > 0 && ORDER_IN_DOUBT.includes(primaryCode(named))) return undefined;
  return {
    bytes: draft.withHeaderText(setHeaderField(header, "Plural-Forms", rule)),
    code: value === undefined ? "plural-forms-missing" : "plural-forms-invalid",
    done: [`set Plural-Forms to ${rule}`],
  };
}
