import { CatalogError } from "../../catalog/diagnostic.ts";
import { headerField, headerText } from "../../catalog/header.ts";
import { isCompiled, isLive, messageKey } from "../../catalog/message.ts";
import { charsetOf } from "../../charset/catalog_charset.ts";
import { convertMessage } from "../../charset/convert.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import type { CompiledSyntax } from "../syntax.ts";
import { decodeMo } from "./decode.ts";
import { compileMessages } from "./encode.ts";
import { nativeEndianness } from "./endianness.ts";

export const moSyntax: CompiledSyntax = {
  endings: [".mo", ".gmo"],
  helpNote: "(the default)",
  read: decodeMo,
  write({ messages: all, file }, { useFuzzy }) {
    const messages = all.filter((message) => isCompiled(message, useFuzzy));
    return compileMessages({ messages, file }, { endianness: nativeEndianness() }).slice();
  },
  // msgfmt writes no file for nothing.
  writesEmpty: false,
  saysTheSame: translatesAlike,
  keepsOtherLayout: false,
};

/** Another compiler lays a file out otherwise, and may write another header. */
function translatesAlike(old: Uint8Array, fresh: Uint8Array): boolean {
  const content = (bytes: Uint8Array) => {
    const { messages } = decodeMo(bytes), charset = charsetOf(messages);
    const entries = messages.filter(isLive).map((one) =>
      convertMessage(one, charset, UTF_8, undefined)
    );
    const rule = entries.some(({ msgidPlural }) => msgidPlural !== undefined) &&
      headerField(headerText(messages) ?? "", "Plural-Forms")?.replace(/[\s;]/g, "");
    return JSON.stringify([
      rule,
      entries.map((one) => JSON.stringify([messageKey(one), one.msgstr])).sort(),
    ]);
  };
  try {
    return content(old) === content(fresh);
  } catch (error) {
    if (error instanceof CatalogError) return false;
    throw error;
  }
}
