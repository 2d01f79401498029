import { attempt, catalogError, type Diagnostic, isError } from "../../catalog/diagnostic.ts";
import { isCompiled, isLive, type Message, messageKey } from "../../catalog/message.ts";
import { sameBytes } from "../../charset/same_bytes.ts";
import { keyTextsOf } from "../../check/keys/key_texts.ts";
import { withLevels } from "../../check/levels.ts";
import type { FileSystem } from "../../files/file_system.ts";
import { pseudoMessages } from "../../pseudo/messages.ts";
import { SYNTAXES } from "../../syntax/syntaxes.ts";
import { readCatalogFile, readKnownCatalog } from "../sets/read_catalog.ts";
import { readChecked } from "./check.ts";
import type { JobInputs } from "./inputs.ts";
import type { Job, JobDiagnostic, JobOutput, JobReport } from "./job.ts";

type CompileJob = Job & { kind: "compile" };

/** The compiled file's bytes, unless it has them already or the catalog has an error. */
export function compile(
  job: CompileJob,
  inputs: JobInputs,
  report: JobReport,
): JobOutput {
  const { files } = inputs, { messages, findings } = readOnce(job, inputs);
  findings.forEach(report);
  if (findings.some(isError)) return {};
  withLevels(hidingWarnings(files, messages, job), job.catalog.levels).forEach(report);
  const keys = job.keys && new Set(job.keys);
  const all = keys ? messages.filter((one) => !isLive(one) || keys.has(messageKey(one))) : messages;
  const old = files.status(job.output)?.kind === "file" ? files.readFile(job.output) : undefined;
  const bytes = freshBytes(all, job, old);
  if (!bytes || !job.frozen) return { edit: bytes && { read: old, bytes } };
  const message = old
    ? `this is out of date with ${job.catalog.path}`
    : `this has not been compiled from ${job.catalog.path}`;
  const hint = "run msgkit compile" + (job.pseudo ? ` --pseudo=${job.pseudo.direction}` : "");
  throw catalogError("out-of-date", message, { file: job.output, hint });
}

/** A catalog may have dozens of outputs, whose jobs come in a row. */
function readOnce(job: CompileJob, inputs: JobInputs) {
  return inputs.latest(JSON.stringify([job.catalog, job.checks]), () => {
    const findings: JobDiagnostic[] = [];
    if (job.pseudo) return { messages: readPseudo(job, inputs.files), findings };
    return { messages: readChecked(job, inputs, (found) => void findings.push(found)), findings };
  });
}

function readPseudo({ catalog, pseudo }: CompileJob, files: FileSystem): Message[] {
  const { path, source, language } = catalog;
  const read = (file: string) => readKnownCatalog(readCatalogFile(files, file), file).messages;
  const keyTexts = keyTextsOf(source === undefined ? [] : read(source), false);
  return pseudoMessages(read(path), { ...pseudo!, language, keyTexts });
}

function hidingWarnings(
  files: FileSystem,
  messages: Message[],
  { hiddenBy: file, catalog: { path }, checks: { useFuzzy } }: CompileJob,
): Diagnostic[] {
  if (file === undefined) return [];
  const { write, saysTheSame } = SYNTAXES.php;
  const fresh = attempt(() => write({ messages, file: path }, { useFuzzy }));
  if (fresh && attempt(() => saysTheSame(files.readFile(file), fresh))) return [];
  return [{
    severity: "warning",
    code: "stale-output",
    message: `WordPress loads this in place of the MO file, and it is out of date with ${path}`,
    hint: 'delete it, or have it compiled: give the set "wordpressFiles": ["php"] in msgkit.json',
    file,
  }];
}

function freshBytes(
  messages: Message[],
  job: CompileJob,
  old: Uint8Array | undefined,
): Uint8Array | undefined {
  const { catalog: { path: file, language }, output, format, frozen, checks: { useFuzzy } } = job;
  const syntax = SYNTAXES[format];
  if (old && syntax.isOurs?.(old) === false) {
    const message = `msgkit did not write this file, so ${file} is not compiled over it`;
    const hint = 'delete it, or choose another place with --out or "output" in msgkit.json';
    throw catalogError("foreign-output", message, { file: output, hint });
  }
  // WordPress does without the file of a script that has no translations.
  const hasContent = job.keys
    ? messages.some((one) => isLive(one) && isCompiled(one, useFuzzy))
    : syntax.writesEmpty || messages.some((one) => isCompiled(one, useFuzzy));
  // An old file is replaced even by an empty one, or it would go on giving old translations.
  if (!old && !hasContent) return undefined;
  const bytes = syntax.write({ messages, file }, { language, useFuzzy });
  if (!old) return bytes;
  const mayDiffer = frozen || syntax.keepsOtherLayout;
  return sameBytes(old, bytes) || mayDiffer && syntax.saysTheSame(old, bytes) ? undefined : bytes;
}
