import { CatalogError, catalogError } from "../../catalog/diagnostic.ts";
import { headerField, headerText } from "../../catalog/header.ts";
import { isCompiled, isLive, type Message, messageKey } from "../../catalog/message.ts";
import { charsetOf } from "../../charset/catalog_charset.ts";
import { convertMessage } from "../../charset/convert.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import { decodeMo } from "../../syntax/mo/decode.ts";
import { compileMessages } from "../../syntax/mo/encode.ts";
import { nativeEndianness } from "../../syntax/mo/endianness.ts";
import type { JobInputs } from "./inputs.ts";
import type { Job } from "./job.ts";

/** The MO file's bytes, unless it has them already. */
export function compile(
  all: Message[],
  { catalog: { path: file }, output, frozen, checks }: Job & { kind: "compile" },
  { files }: JobInputs,
): Uint8Array | undefined {
  const messages = all.filter((message) => isCompiled(message, checks.useFuzzy));
  const exists = files.status(output)?.kind === "file";
  // msgfmt writes no file for nothing; but an old one must not go on giving old translations.
  if (messages.length === 0 && !exists) return undefined;
  const bytes = compileMessages({ messages, file }, { endianness: nativeEndianness() });
  const old = exists ? files.readFile(output) : undefined;
  const isSame = old?.length === bytes.length && old.every((byte, index) => byte === bytes[index]);
  if (isSame || frozen && old && translatesAlike(old, bytes)) return undefined;
  if (!frozen) return bytes;
  const message = old
    ? `this is out of date with ${file}`
    : `this has not been compiled from ${file}`;
  throw catalogError("out-of-date", message, { file: output, hint: "run msgkit compile" });
}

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
