import { isCompiled, type Message } from "../../catalog/message.ts";
import { compileMessages } from "../../syntax/mo/encode.ts";
import { nativeEndianness } from "../../syntax/mo/endianness.ts";
import type { JobInputs } from "./inputs.ts";
import type { Job } from "./job.ts";

/** The MO file's bytes, unless it has them already. */
export function compile(
  all: Message[],
  { catalog: { path: file }, output, checks }: Job & { kind: "compile" },
  { files }: JobInputs,
): Uint8Array | undefined {
  const messages = all.filter((message) => isCompiled(message, checks.useFuzzy));
  const exists = files.status(output)?.kind === "file";
  // msgfmt writes no file for nothing; but an old one must not go on giving old translations.
  if (messages.length === 0 && !exists) return undefined;
  const bytes = compileMessages({ messages, file }, { endianness: nativeEndianness() });
  const old = exists ? files.readFile(output) : undefined;
  const isSame = old?.length === bytes.length && old.every((byte, index) => byte === bytes[index]);
  return isSame ? undefined : bytes;
}
