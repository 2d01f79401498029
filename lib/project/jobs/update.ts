import type { Catalog } from "../../catalog/catalog.ts";
import { catalogError, type Report } from "../../catalog/diagnostic.ts";
import { isLive } from "../../catalog/message.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import { emptyFileWarning, isBlankFile } from "../../check/blank_file.ts";
import { initCatalog } from "../../init/init.ts";
import { pluralFormsFor } from "../../plural/language_rules.ts";
import { encodePo } from "../../syntax/po/write/stringify.ts";
import { asTemplate } from "../update/as_template.ts";
import { lossWarning } from "../update/changes.ts";
import { describeDifferences } from "../update/differences.ts";
import { updateCatalog, withReferences } from "../update/update_catalog.ts";
import type { JobInputs } from "./inputs.ts";
import type { Job, JobResult } from "./job.ts";

type UpdateJob = Job & { kind: "update" };
type UpdateResult = Pick<JobResult, "bytes" | "changes">;

export function update(job: UpdateJob, inputs: JobInputs, report: Report): UpdateResult {
  const { catalog, settings, checkOnly } = job, { path: file, exists } = catalog;
  const template = inputs.template(
    job.template,
    (read) =>
      withReferences(job.template.isCatalog ? asTemplate(read) : read, settings.layout.references),
  );
  if (!template.messages.some(isLive)) {
    const hint = "make it with msgkit extract; merging it would make every translation obsolete";
    throw catalogError("no-messages", "the template has no messages", {
      file: template.file,
      hint,
    });
  }
  const outOfDate = (message: string) =>
    catalogError("out-of-date", message, { file, hint: "run msgkit update" });
  const old = exists ? inputs.files.readFile(file) : new Uint8Array();
  if (isBlankFile(old)) {
    if (!checkOnly) return start(job, template, report);
    throw outOfDate(
      exists ? "the file is empty" : "LINGUAS lists this language, but it has no catalog",
    );
  }
  const merging = checkOnly ? { ...settings, fuzzy: false } : settings;
  const reading = { file, onWarning: report };
  const { bytes, differences, changes } = updateCatalog(
    old,
    template,
    merging,
    reading,
    inputs.writers(settings.layout),
    inputs.guessers(job.template),
  );
  if (!bytes) return {};
  if (checkOnly) {
    const found = differences();
    if (found.length === 0) return {};
    throw outOfDate(`messages are out of date: ${describeDifferences(found)}`);
  }
  const loss = lossWarning(changes, file);
  if (loss) report(loss);
  return { bytes, changes };
}

function start({ catalog, settings }: UpdateJob, template: Catalog, report: Report): UpdateResult {
  const { path: file, language, exists } = catalog;
  if (exists) report(emptyFileWarning(file, "it is started afresh"));
  if (pluralFormsFor(language) === undefined) {
    const message = "no plural rule is known for this language";
    const hint = "fill in Plural-Forms in the header";
    report({ severity: "warning", code: "plural-forms-missing", message, hint, file });
  }
  const created = initCatalog(template, {
    language,
    charset: UTF_8,
    year: new Date().getFullYear(),
  });
  const added = created.messages.filter(isLive).length;
  const changes = { added, guessed: 0, obsolete: 0, translatedBefore: 0 };
  return { bytes: encodePo(created, settings.layout), changes };
}
