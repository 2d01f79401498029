// Excel's plain "CSV" is in the code page of the machine that saved it, and does not say which.

import { catalogError } from "../../catalog/diagnostic.ts";
import { findCharset } from "../../charset/registry.ts";
import { parseLocale } from "../../locale/spelling.ts";
import type { ReturnedForm } from "../parcel.ts";

const WESTERN = "CP1252";

/** Languages with so few letters beyond ASCII that text in another code page does not fit them. */
const ALPHABETS: Record<string, [page: string, letters: string]> = {
  cs: ["CP1250", "áčďéěíňóřšťúůýž"],
  da: [WESTERN, "åæéø"],
  de: [WESTERN, "äéöüß"],
  es: [WESTERN, "áéíñóúü"],
  fi: [WESTERN, "åäö"],
  fr: [WESTERN, "àâçèéêëîïôùûüœ"],
  hu: ["CP1250", "áéíóöőúüű"],
  it: [WESTERN, "àèéìòù"],
  nb: [WESTERN, "åæéø"],
  nl: [WESTERN, "èéëïóöü"],
  pl: ["CP1250", "ąćęłńóśźż"],
  pt: [WESTERN, "àáâãçéêíóôõú"],
  sv: [WESTERN, "åäéö"],
};

const MARKS = "\u00a0¡¿«»‚„‘’“”–—…€©®°";

/** A capital after a small letter, or a mark inside a word, is another code page's letter. */
const MISREAD = /\p{Ll}(?![A-Z])\p{Lu}|\p{L}[\u201a\u201e\u201c\u201d\u2026\xa1\xbf]\p{Ll}/u;

/** Reads the file in its language's Windows code page, if the translations bear that out. */
export function readInCodePage(
  bytes: Uint8Array,
  file: string,
  read: (text: string) => ReturnedForm[],
): ReturnedForm[] {
  const readAs = (page: string) => read(findCharset(page)!.decode(bytes));
  const western = readAs(WESTERN), languages = new Set(western.map(({ language }) => language));
  const language = parseLocale(western[0]?.language ?? "")?.code ?? "";
  if (languages.size === 1 && Object.hasOwn(ALPHABETS, language)) {
    const [page, letters] = ALPHABETS[language], forms = page === WESTERN ? western : readAs(page);
    const text = translationsOf(forms);
    // Polish that a Western machine saved has l for ł, and still fits the alphabet.
    const isOwnPage = page === WESTERN || text !== translationsOf(western);
    if (isOwnPage && fitsAlphabet(text, letters)) return forms.map(withLostSigns);
  }
  const message = "the file is not in UTF-8 or UTF-16, and its text does not prove its code page";
  const hint = 'save it as "CSV UTF-8", or as an Excel workbook (.xlsx)';
  throw catalogError("import-unreadable", message, { file, hint });
}

function translationsOf(forms: ReturnedForm[]): string {
  return forms.map(({ translation }) => translation).join("\n");
}

function fitsAlphabet(text: string, letters: string): boolean {
  const used = [...new Set(text.replace(/[^\x80-\uffff]+/g, "").toLowerCase())];
  return used.every((char) => (letters + MARKS).includes(char)) && !MISREAD.test(text) &&
    // Marks alone may be the letters of a DOS code page.
    (used.length === 0 || used.some((char) => letters.includes(char)));
}

const LOST = 'it has "?" where a code page may have lost a character; save the file as "CSV UTF-8"';

/** Saving writes `?` for what the code page lacks, in the source too. Only a question may have one. */
function withLostSigns(form: ReturnedForm): ReturnedForm {
  const questions = form.source?.match(/\S\?(?!\w)/g)?.length ?? 0;
  const isLost = form.translation.split("?").length - 1 > questions;
  return isLost ? { ...form, fault: form.fault ?? LOST } : form;
}

/** For a file in ASCII, which may as well be UTF-8, so only clear damage counts. */
export function withLostLetters(form: ReturnedForm): ReturnedForm {
  const damage = /\?\?|\?[a-z]/i;
  const isLost = damage.test(form.translation) && !damage.test(form.source ?? "");
  return isLost ? { ...form, fault: form.fault ?? LOST } : form;
}
