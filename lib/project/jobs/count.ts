import { isLive } from "../../catalog/message.ts";
import { countMessages } from "../../catalog/statistics.ts";
import { readPo } from "../../syntax/po/read/parse.ts";
import type { ProjectCatalog } from "../find_project.ts";
import { emptyFileWarning, isBlankFile, type JobInputs } from "./inputs.ts";
import type { Counts, Report } from "./job.ts";

export function count(
  { path: file, exists, template }: ProjectCatalog,
  inputs: JobInputs,
  report: Report,
): Counts {
  const { files } = inputs, bytes = exists ? files.readFile(file) : new Uint8Array();
  if (exists && isBlankFile(bytes)) report(emptyFileWarning(file, "nothing counts as translated"));
  const { messages } = readPo(bytes, { file, onWarning: report });
  if (messages.some(isLive)) {
    const { translated, fuzzy, untranslated: missing } = countMessages(messages);
    return { translated, fuzzy, missing, isEmpty: false };
  }
  // A catalog without messages lacks all of the template's.
  const missing = files.status(template)
    ? inputs.template(template).messages.filter(isLive).length
    : 0;
  return { translated: 0, fuzzy: 0, missing, isEmpty: missing === 0 };
}
