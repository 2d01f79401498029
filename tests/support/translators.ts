// Stand-ins for translators. Each fills in an exported file as its tool would.

import { editPo } from "../../mod.ts";

/** Gives the translation of the string with this id, or undefined to leave it. */
export type Translate = (id: string, source: string) => string | undefined;
export type Translator = (bytes: Uint8Array, translate: Translate) => Uint8Array;

export const fillJson: Translator = (bytes, translate) => {
  const file = JSON.parse(new TextDecoder().decode(bytes));
  for (const one of file.messages) {
    one.translation = translate(one.id, one.source) ?? one.translation;
  }
  return new TextEncoder().encode(JSON.stringify(file, null, 1));
};

export const fillPo: Translator = (bytes, translate) =>
  editPo(bytes, ({ messages }) => {
    for (const entry of messages.slice(1)) {
      const ids = entry.extractedComments.at(-1)!.split(" ").slice(1);
      const texts = ids.map((id, form) =>
        translate(id, form === 0 ? entry.msgid : entry.msgidPlural!)
      );
      if (texts.every((text) => text === undefined)) continue;
      entry.msgstr = texts.map((text, form) => text ?? entry.msgstr[form]);
      entry.flags = entry.flags.filter((flag) => flag !== "fuzzy");
    }
  });
