import { CatalogError, catalogError } from "../../catalog/diagnostic.ts";
import { headerField, headerText } from "../../catalog/header.ts";
import { isCompiled, isLive, type Message, messageKey } from "../../catalog/message.ts";
import { charsetOf } from "../../charset/catalog_charset.ts";
import { convertMessage } from "../../charset/convert.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import { compileJson } from "../../syntax/json/compile.ts";
import { readCompiledJson, toJed } from "../../syntax/json/files.ts";
import { decodeMo } from "../../syntax/mo/decode.ts";
import { compileMessages } from "../../syntax/mo/encode.ts";
import { nativeEndianness } from "../../syntax/mo/endianness.ts";
import type { JobInputs } from "./inputs.ts";
import type { Job } from "./job.ts";

type CompileJob = Job & { kind: "compile" };

/** The compiled file's bytes, unless it has them already. */
export function compile(
  all: Message[],
  job: CompileJob,
  { files }: JobInputs,
): Uint8Array | undefined {
  const old = files.status(job.output)?.kind === "file" ? files.readFile(job.output) : undefined;
  const bytes = job.format === "mo" ? freshMo(all, job, old) : freshJson(all, job, old);
  if (!bytes || !job.frozen) return bytes;
  const message = old
    ? `this is out of date with ${job.catalog.path}`
    : `this has not been compiled from ${job.catalog.path}`;
  throw catalogError("out-of-date", message, { file: job.output, hint: "run msgkit compile" });
}

/** Even an empty catalog gets a file, since a bundler fails on an import that is missing. */
function freshJson(
  messages: Message[],
  { catalog: { path: file, language }, output, format, checks: { useFuzzy } }: CompileJob,
  old: Uint8Array | undefined,
): Uint8Array | undefined {
  const known = old && readCompiledJson(old);
  if (old && !known) {
    const message = `msgkit did not write this file, so ${file} is not compiled over it`;
    const hint = 'delete it, or choose another place with --out or "output" in msgkit.json';
    throw catalogError("foreign-output", message, { file: output, hint });
  }
  const compiled = compileJson({ messages, file }, { language, useFuzzy });
  const text = JSON.stringify(format === "jed" ? toJed(compiled) : compiled);
  // A formatter, or git on Windows, may have laid the file out otherwise.
  return text === JSON.stringify(known) ? undefined : new TextEncoder().encode(text + "\n");
}

function freshMo(
  all: Message[],
  { catalog: { path: file }, frozen, checks }: CompileJob,
  old: Uint8Array | undefined,
): Uint8Array | undefined {
  const messages = all.filter((message) => isCompiled(message, checks.useFuzzy));
  // msgfmt writes no file for nothing; but an old one must not go on giving old translations.
  if (messages.length === 0 && !old) return undefined;
  const bytes = compileMessages({ messages, file }, { endianness: nativeEndianness() }).slice();
  const isSame = old !== undefined && sameBytes(old, bytes);
  return isSame || frozen && old && translatesAlike(old, bytes) ? undefined : bytes;
}

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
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
