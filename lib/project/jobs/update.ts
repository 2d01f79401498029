import type { Catalog } from "../../catalog/catalog.ts";
import { catalogError, type Report } from "../../catalog/diagnostic.ts";
import { isLive } from "../../catalog/message.ts";
import { changesBetween } from "../../changes/changes_between.ts";
import { describeFirstChanges, toMessageChange } from "../../changes/describe.ts";
import { UTF_8 } from "../../charset/utf8.ts";
import { emptyFileWarning, isBlankFile } from "../../check/blank_file.ts";
import { atLevels } from "../../check/levels.ts";
import { initCatalog } from "../../init/init.ts";
import { withUsualCode } from "../../locale/spelling.ts";
import { pluralFormsFor } from "../../plural/language_rules.ts";
import { RememberingWriter } from "../../syntax/po/edit/remembering_writer.ts";
import { encodePo } from "../../syntax/po/write/stringify.ts";
import { readCatalogFile } from "../sets/read_catalog.ts";
import { asTemplate } from "../update/as_template.ts";
import { withReferences } from "../update/keep_lines.ts";
import { lossWarnings, tally } from "../update/tally.ts";
import { createGuessers, type Update, updateCatalog } from "../update/update_catalog.ts";
import type { JobInputs } from "./inputs.ts";
import type { Job, JobOutput } from "./job.ts";

type UpdateJob = Job & { kind: "update" };

export function update(job: UpdateJob, inputs: JobInputs, add: Report): JobOutput {
  const { catalog: { path: file, exists, levels }, settings, mode } = job, { files } = inputs;
  const report = atLevels(add, levels);
  const template = inputs.template(job.template, (read) => {
    const { messages } = job.template.isCatalog ? asTemplate(read) : read;
    return { ...read, messages: withReferences(messages, settings.layout.references) };
  });
  if (!template.messages.some(isLive)) {
    const hint = "make it with msgkit extract; merging it would make every translation obsolete";
    throw catalogError("no-messages", "the template has no messages", {
      file: template.file,
      hint,
    });
  }
  const outOfDate = (message: string) =>
    catalogError("out-of-date", message, { file, hint: "run msgkit update" });
  const read = exists || files.status(file) ? readCatalogFile(files, file) : undefined;
  const isNew = !read || isBlankFile(read);
  if (isNew && mode === "check") {
    throw outOfDate(
      read ? "the file is empty" : "LINGUAS lists this language, but it has no catalog",
    );
  }
  if (isNew && read) report(emptyFileWarning(file, "it is started afresh"));
  const { bytes, before, changes, guessed, hadTwins } = isNew
    ? start(job, template, report)
    : updateCatalog(
      read,
      template,
      { ...settings, fuzzy: settings.fuzzy && mode !== "check", onlyCounts: mode === "write" },
      { file, onWarning: report },
      (charset, layout) =>
        inputs.once(
          `writer of ${charset.name} ${JSON.stringify(layout)}`,
          () => new RememberingWriter(charset, layout),
        ),
      // Jobs come template by template, and what was learned for one is of no use to the next.
      inputs.latest(`guessers of ${job.template.file}`, createGuessers),
    );
  if (mode === "check") {
    if (changes.length > 0) {
      throw outOfDate(`messages are out of date: ${describeFirstChanges(changes)}`);
    }
    if (hadTwins) throw outOfDate("messages are out of date: one is both live and obsolete");
  }
  if (!bytes || mode === "check") return {};
  const sum = tally(changes, guessed);
  lossWarnings(before, changes, sum, file).forEach(report);
  return {
    edit: { read, bytes },
    tally: sum,
    changes: mode === "dry-run" ? changes.map(toMessageChange) : undefined,
  };
}

function start(
  { catalog: { path: file, language: name }, settings }: UpdateJob,
  template: Catalog,
  report: Report,
): Update {
  const language = withUsualCode(name);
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
  const bytes = encodePo(created, settings.newLayout ?? settings.layout);
  return {
    bytes,
    before: [],
    changes: changesBetween([], created.messages),
    guessed: 0,
    hadTwins: false,
  };
}
