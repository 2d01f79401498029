// What the project commands do to one catalog. Jobs and their results are plain data, so that any
// thread can take one.

import type { Catalog } from "../../lib/catalog/catalog.ts";
import { catalogError, type Diagnostic } from "../../lib/catalog/diagnostic.ts";
import { isCompiled, isLive } from "../../lib/catalog/message.ts";
import { countMessages, type Statistics } from "../../lib/catalog/statistics.ts";
import type { Charset } from "../../lib/charset/charset.ts";
import { UTF_8 } from "../../lib/charset/utf8.ts";
import { checkCatalog, type CheckOptions } from "../../lib/check/check.ts";
import { findUnresolved } from "../../lib/check/conflicts.ts";
import { missingHeaderError } from "../../lib/check/header.ts";
import { initCatalog } from "../../lib/init/init.ts";
import { compileMessages } from "../../lib/syntax/mo/encode.ts";
import { pluralFormsFor } from "../../lib/plural/language_rules.ts";
import { parsePo, readPo } from "../../lib/syntax/po/read/parse.ts";
import type { RememberingWriter } from "../../lib/syntax/po/edit/remembering_writer.ts";
import { encodePo } from "../../lib/syntax/po/write/stringify.ts";
import { type Changes, lossWarning } from "../../lib/project/update/changes.ts";
import { describeDifferences } from "../../lib/project/update/differences.ts";
import {
  updateCatalog,
  type UpdateSettings,
  withReferences,
} from "../../lib/project/update/update_catalog.ts";
import { reportFailure } from "../args/command.ts";
import { nativeEndianness } from "../gnu/msgfmt/mo_options.ts";
import { splitPath } from "../io/paths.ts";
import { readFile, statIfPresent } from "../io/read_file.ts";
import { Reporter } from "../report/reporter.ts";
import { makeFolderFor, writeFile } from "../io/write_file.ts";
import type { ProjectCatalog } from "./layout.ts";

export type Job =
  & { catalog: ProjectCatalog }
  & (
    | { kind: "update"; settings: UpdateSettings; checkOnly: boolean }
    | { kind: "compile"; output: string; checks: CheckOptions }
    | { kind: "check"; checks: CheckOptions }
    | { kind: "count" }
  );

export interface Counts extends Statistics {
  /** Whether neither the catalog nor its template has a message. */
  isEmpty: boolean;
}

export interface JobResult {
  diagnostics: Diagnostic[];
  /** Whether a file was written. */
  wrote?: boolean;
  /** A catalog's new content, which is written along with the others'. */
  bytes?: Uint8Array | undefined;
  changes?: Changes;
  counts?: Counts;
}

/** Keeps diagnostics, so that they are printed in the catalogs' order whichever thread is first. */
class Collector extends Reporter {
  readonly diagnostics: Diagnostic[] = [];

  protected override print(diagnostic: Diagnostic): void {
    this.diagnostics.push(diagnostic);
  }
}

/** Runs jobs, reading each template once. A job that fails leaves its catalog as it is. */
export class JobRunner {
  private readonly templates = new Map<string, Catalog>();
  private readonly writers = new Map<Charset, RememberingWriter>();

  run(job: Job): JobResult {
    const reporter = new Collector("msgkit"), { diagnostics } = reporter;
    try {
      if (job.kind === "update") return { diagnostics, ...this.update(job, reporter) };
      if (job.kind === "count") return { diagnostics, counts: this.count(job.catalog, reporter) };
      const catalog = readChecked(job, reporter);
      if (job.kind === "compile" && reporter.errorCount === 0) {
        return { diagnostics, wrote: compile(catalog, job.output, job.checks) };
      }
    } catch (error) {
      reportFailure(error, reporter);
    }
    return { diagnostics };
  }

  private template(
    path: string,
    prepare: (template: Catalog) => Catalog = (same) => same,
  ): Catalog {
    if (!this.templates.has(path)) {
      if (!statIfPresent(path)) {
        const hint = "make it with msgkit extract, or name another with --template";
        throw catalogError("cannot-read", "the template does not exist", { file: path, hint });
      }
      const { messages } = readPo(readFile(path).bytes, { file: path, keepHeader: true });
      this.templates.set(path, prepare({ messages, file: path }));
    }
    return this.templates.get(path)!;
  }

  private update(
    { catalog, settings, checkOnly }: Job & { kind: "update" },
    reporter: Reporter,
  ): Pick<JobResult, "bytes" | "changes"> {
    const { path: file, language, exists } = catalog;
    const template = this.template(
      catalog.template,
      (read) => withReferences(read, settings.layout.references),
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
    const old = exists ? readFile(file).bytes : new Uint8Array();
    if (isBlankFile(old)) {
      if (checkOnly) {
        throw outOfDate(
          exists ? "the file is empty" : "LINGUAS lists this language, but it has no catalog",
        );
      }
      if (exists) reporter.report(emptyFileWarning(file, "it is started afresh"));
      if (pluralFormsFor(language) === undefined) {
        const message = "no plural rule is known for this language",
          hint = "fill in Plural-Forms in the header";
        reporter.report({ severity: "warning", code: "plural-forms-missing", message, hint, file });
      }
      const created = initCatalog(template, {
        language,
        charset: UTF_8,
        year: new Date().getFullYear(),
      });
      makeFolderFor(file);
      const added = created.messages.filter(isLive).length;
      const changes = { added, guessed: 0, obsolete: 0, translatedBefore: 0 };
      return { bytes: encodePo(created, settings.layout), changes };
    }
    const merging = checkOnly ? { ...settings, fuzzy: false } : settings;
    const { bytes, differences, changes } = updateCatalog(old, template, merging, {
      file,
      onWarning: reporter.report,
    }, this.writers);
    if (!bytes) return {};
    if (checkOnly) {
      const found = differences();
      if (found.length === 0) return {};
      throw outOfDate(`messages are out of date: ${describeDifferences(found)}`);
    }
    const loss = lossWarning(changes, file);
    if (loss) reporter.report(loss);
    return { bytes, changes };
  }

  private count({ path, exists, template }: ProjectCatalog, reporter: Reporter): Counts {
    const bytes = exists ? readFile(path).bytes : new Uint8Array();
    if (exists && isBlankFile(bytes)) {
      reporter.report(emptyFileWarning(path, "nothing counts as translated"));
    }
    const { messages } = parsePo(bytes, { file: path, onWarning: reporter.report });
    if (messages.some(isLive)) return { ...countMessages(messages), isEmpty: false };
    // A catalog without messages lacks all of the template's.
    const wanted = statIfPresent(template) ? this.template(template).messages : [];
    const untranslated = wanted.filter(isLive).length;
    return { translated: 0, fuzzy: 0, untranslated, isEmpty: untranslated === 0 };
  }
}

/** Whether a file has nothing but white space and a byte order mark. */
function isBlankFile(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte <= 0x20 || [0xef, 0xbb, 0xbf, 0xfe, 0xff].includes(byte));
}

function emptyFileWarning(file: string, outcome: string): Diagnostic {
  const hint = "if it had translations, restore it from version control";
  const message = `the file is empty, so ${outcome}`;
  return { severity: "warning", code: "empty-catalog", message, hint, file };
}

function readChecked(job: Job & { checks: CheckOptions }, reporter: Reporter): Catalog {
  const { catalog: { path: file }, checks } = job, flagsOnly = job.kind === "compile";
  const input = readFile(file);
  if (!checks.header && isBlankFile(input.bytes)) {
    reporter.report(emptyFileWarning(file, "it has no messages"));
  }
  reporter.remember(input);
  const { messages } = readPo(input.bytes, { file, flagsOnly, onWarning: reporter.report });
  const { hasHeader, findings } = checkCatalog({ messages }, checks);
  if (checks.header && !hasHeader) reporter.report(missingHeaderError(file));
  const unresolved = checks.format ? findUnresolved(messages, checks.useFuzzy) : [];
  for (const found of findings.concat(unresolved)) {
    reporter.reportFinding(found, file);
  }
  return { messages, file };
}

function compile(
  { messages: all, file }: Catalog,
  output: string,
  { useFuzzy }: CheckOptions,
): boolean {
  const messages = all.filter((message) => isCompiled(message, useFuzzy));
  const exists = statIfPresent(output)?.isFile;
  // msgfmt writes no file for nothing; but an old one must not go on giving old translations.
  if (messages.length === 0 && !exists) return false;
  const bytes = compileMessages({ messages, file }, { endianness: nativeEndianness() });
  const old = exists ? readFile(output).bytes : undefined;
  if (old?.length === bytes.length && old.every((byte, index) => byte === bytes[index])) {
    return false;
  }
  if (!exists && splitPath(output)[0] !== splitPath(file!)[0]) makeFolderFor(output);
  writeFile(output, bytes);
  return true;
}
