// What the project commands do to one catalog. Jobs and their results are plain data, so that any
// thread can take one.

import type { Catalog } from "../../lib/catalog/catalog.ts";
import { catalogError, type Diagnostic } from "../../lib/catalog/diagnostic.ts";
import { isCompiled, isHeader } from "../../lib/catalog/message.ts";
import { countMessages, type Statistics } from "../../lib/catalog/statistics.ts";
import type { Charset } from "../../lib/charset/charset.ts";
import { UTF_8 } from "../../lib/charset/utf8.ts";
import { checkCatalog, type CheckOptions } from "../../lib/check/check.ts";
import { findUnresolved } from "../../lib/check/conflicts.ts";
import { missingHeaderError } from "../../lib/check/header.ts";
import { initCatalog } from "../../lib/init/init.ts";
import { compileMessages } from "../../lib/mo/encode.ts";
import { pluralFormsFor } from "../../lib/plural/language_rules.ts";
import { parsePo, readPo } from "../../lib/po/parse.ts";
import type { RememberingWriter } from "../../lib/po/remembering_writer.ts";
import { encodePo } from "../../lib/po/stringify.ts";
import { describeDifferences } from "../../lib/project/differences.ts";
import { updateCatalog, type UpdateSettings, withReferences } from "../../lib/project/update.ts";
import { reportFailure } from "../support/command.ts";
import { nativeEndianness } from "../compiling/mo_options.ts";
import { splitPath } from "../support/paths.ts";
import { readFile, statIfPresent } from "../support/read_file.ts";
import { Reporter } from "../support/reporter.ts";
import { makeFolderFor, writeFile } from "../support/write_file.ts";
import type { ProjectCatalog } from "./layout.ts";

export type Job =
  & { catalog: ProjectCatalog }
  & (
    | { kind: "update"; settings: UpdateSettings; checkOnly: boolean }
    | { kind: "compile"; output: string; checks: CheckOptions }
    | { kind: "check"; checks: CheckOptions }
    | { kind: "count" }
  );

export interface JobResult {
  diagnostics: Diagnostic[];
  /** Whether a file was written. */
  wrote?: boolean;
  counts?: Statistics;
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
      if (job.kind === "update") return { diagnostics, wrote: this.update(job, reporter) };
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
  ): boolean {
    const { path: file, language, exists } = catalog;
    const template = this.template(
      catalog.template,
      (read) => withReferences(read, settings.layout.references),
    );
    const outOfDate = (message: string) =>
      catalogError("out-of-date", message, { file, hint: "run msgkit update" });
    const old = exists ? readFile(file).bytes : new Uint8Array();
    if (old.length === 0) {
      if (checkOnly) {
        throw outOfDate(
          exists ? "the file is empty" : "LINGUAS lists this language, but it has no catalog",
        );
      }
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
      writeFile(file, encodePo(created, settings.layout));
      return true;
    }
    const merging = checkOnly ? { ...settings, fuzzy: false } : settings;
    const { bytes, differences } = updateCatalog(old, template, merging, {
      file,
      onWarning: reporter.report,
    }, this.writers);
    if (!bytes) return false;
    if (checkOnly) {
      const found = differences();
      if (found.length === 0) return false;
      throw outOfDate(`messages are out of date: ${describeDifferences(found)}`);
    }
    writeFile(file, bytes);
    return true;
  }

  private count({ path, exists, template }: ProjectCatalog, reporter: Reporter): Statistics {
    const bytes = exists ? readFile(path).bytes : "";
    const { messages } = parsePo(bytes, { file: path, onWarning: reporter.report });
    if (messages.some((message) => !isHeader(message))) return countMessages(messages);
    // A catalog without messages lacks all of the template's.
    const wanted = statIfPresent(template) ? this.template(template).messages : [];
    const { translated, fuzzy, untranslated } = countMessages(wanted);
    return { translated: 0, fuzzy: 0, untranslated: translated + fuzzy + untranslated };
  }
}

function readChecked(job: Job & { checks: CheckOptions }, reporter: Reporter): Catalog {
  const { catalog: { path: file }, checks } = job, flagsOnly = job.kind === "compile";
  const input = readFile(file);
  reporter.remember(input);
  const { messages } = readPo(input.bytes, { file, flagsOnly, onWarning: reporter.report });
  const { hasHeader, findings } = checkCatalog({ messages }, checks);
  if (checks.header && !hasHeader) reporter.report(missingHeaderError(file));
  for (const found of findings.concat(flagsOnly ? [] : findUnresolved(messages))) {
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
