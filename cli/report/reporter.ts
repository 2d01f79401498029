import { describePlace, type Diagnostic, escapeControls } from "../../lib/catalog/diagnostic.ts";
import { toDiagnostic } from "../../lib/check/finding.ts";
import type { FileFinding } from "../../lib/check/finding.ts";
import { decodeForDisplay, type PoText } from "../../lib/syntax/po/read/locate.ts";
import { excerpt } from "./excerpt.ts";
import type { InputFile } from "../io/read_file.ts";
import { wantsColor, writeStderr } from "../io/streams.ts";
import { host } from "../host/current.ts";

/** Prints diagnostics to stderr and counts the errors, which decide the exit status. */
export class Reporter {
  errorCount = 0;
  readonly commandName: string;
  private readonly inputs = new Map<string, Uint8Array>();
  private readonly sources = new Map<string, PoText>();

  constructor(commandName: string) {
    this.commandName = commandName;
  }

  /** Keeps a text file's content, so that diagnostics can point into it. */
  remember({ name, bytes }: InputFile): void {
    this.inputs.set(name, bytes);
  }

  /** Whether the command has read this file. */
  hasRead(name: string): boolean {
    return this.inputs.has(name);
  }

  /** A bound function, to pass as `onWarning`. */
  readonly report = (diagnostic: Diagnostic): void => {
    if (diagnostic.severity === "error") this.errorCount++;
    this.print(diagnostic);
  };

  reportAll(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.report(diagnostic);
  }

  warn(code: string, message: string, hint?: string): void {
    this.report({ severity: "warning", code, message, hint });
  }

  /** Reports a check's finding at the very character, where the file's text shows it. */
  reportFinding(found: FileFinding, file: string | undefined): void {
    const position = !found.entry || found.entry.line === undefined
      ? undefined
      : this.source(file)?.locate(found.entry.line, found.form, found.offset);
    this.report({ ...toDiagnostic(found, file), ...position });
  }

  protected print(diagnostic: Diagnostic): void {
    const { severity, code, message, file, line, column } = diagnostic;
    const isTerminal = host.stderr.isTerminal();
    const paint = (style: number, text: string) =>
      isTerminal && wantsColor(host.stderr) ? `\x1b[${style}m${text}\x1b[0m` : text;
    const accent = severity === "error" ? 31 : 33;
    const place = escapeControls(describePlace(diagnostic) || this.commandName);
    const label = severity === "warning" ? paint(accent, "warning:") + " " : "";
    let text = `${paint(1, place + ":")} ${label}${escapeControls(message)} ${
      paint(2, `[${code}]`)
    }\n`;
    const written = isTerminal && line && column ? this.source(file)?.line(line) : undefined;
    if (written !== undefined) {
      const { shown, indent } = excerpt(written, column!);
      text += `    ${shown}\n    ${" ".repeat(indent)}${paint(accent, "^")}\n`;
    }
    const hint = diagnostic.hint ??
      (code === "command-line" ? `see ${this.commandName} --help` : undefined);
    writeStderr(hint ? `${text}  hint: ${escapeControls(hint)}\n` : text);
  }

  private source(file: string | undefined): PoText | undefined {
    const bytes = file === undefined ? undefined : this.inputs.get(file);
    if (!bytes) return undefined;
    if (!this.sources.has(file!)) this.sources.set(file!, decodeForDisplay(bytes));
    return this.sources.get(file!);
  }
}
