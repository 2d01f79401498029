import { catalogError } from "../../catalog/diagnostic.ts";
import { isCompiled, type Message } from "../../catalog/message.ts";
import { sameBytes } from "../../charset/same_bytes.ts";
import { SYNTAXES } from "../../syntax/syntaxes.ts";
import type { JobInputs } from "./inputs.ts";
import type { FileEdit, Job } from "./job.ts";

type CompileJob = Job & { kind: "compile" };

/** The compiled file's bytes, unless it has them already. */
export function compile(
  all: Message[],
  job: CompileJob,
  { files }: JobInputs,
): FileEdit | undefined {
  const old = files.status(job.output)?.kind === "file" ? files.readFile(job.output) : undefined;
  const bytes = freshBytes(all, job, old);
  if (!bytes || !job.frozen) return bytes && { read: old, bytes };
  const message = old
    ? `this is out of date with ${job.catalog.path}`
    : `this has not been compiled from ${job.catalog.path}`;
  throw catalogError("out-of-date", message, { file: job.output, hint: "run msgkit compile" });
}

function freshBytes(
  messages: Message[],
  { catalog: { path: file, language }, output, format, frozen, checks: { useFuzzy } }: CompileJob,
  old: Uint8Array | undefined,
): Uint8Array | undefined {
  const syntax = SYNTAXES[format];
  if (old && syntax.isOurs?.(old) === false) {
    const message = `msgkit did not write this file, so ${file} is not compiled over it`;
    const hint = 'delete it, or choose another place with --out or "output" in msgkit.json';
    throw catalogError("foreign-output", message, { file: output, hint });
  }
  // An old file is replaced even by an empty one, or it would go on giving old translations.
  const isNeeded = old || syntax.writesEmpty || messages.some((one) => isCompiled(one, useFuzzy));
  if (!isNeeded) return undefined;
  const bytes = syntax.write({ messages, file }, { language, useFuzzy });
  if (!old) return bytes;
  const mayDiffer = frozen || syntax.keepsOtherLayout;
  return sameBytes(old, bytes) || mayDiffer && syntax.saysTheSame(old, bytes) ? undefined : bytes;
}
