// msgfmt --java and --java2.

import type { Catalog } from "../../../lib/catalog/catalog.ts";
import { catalogError, quote } from "../../../lib/catalog/diagnostic.ts";
import { errorCode } from "../../../lib/files/disk.ts";
import { fileError } from "../../../lib/files/file_error.ts";
import { type Arguments, usageError } from "../../../lib/options/arguments.ts";
import { stringifyJava } from "../../../lib/syntax/java/stringify.ts";
import { host } from "../../host/current.ts";
import type { Signal } from "../../host/host.ts";
import { inFolder, IS_WINDOWS } from "../../io/paths.ts";
import { statIfPresent } from "../../io/read_file.ts";
import { runProgram } from "../../io/run_program.ts";
import { writeFile } from "../../io/write_file.ts";

export function javaWriter(
  args: Arguments,
  mode: "java" | "java2",
): (catalog: Catalog) => void | Promise<void> {
  args.exclusive(mode, "output-file");
  args.requires(mode, "d");
  const folder = args.value("d")!;
  return ({ messages }) => {
    const parts = readClassName(args);
    const source = stringifyJava(messages, { fullName: parts.join("."), hashed: mode === "java2" });
    if (args.has("source")) writeSource(folder, parts, source);
    else return compileSource(folder, parts, source);
  };
}

/** The parts of the package's name, and last the class's own. */
function readClassName(args: Arguments): string[] {
  const resource = args.value("resource") ?? "Messages", locale = args.value("locale");
  const parts = resource.split(".");
  if (!parts.every((part) => /^[A-Za-z_$][\w$]*$/.test(part))) {
    throw usageError(`${quote(resource)} is no Java class name, such as org.example.Messages`);
  }
  if (!args.has("source") && /[^\p{ID_Continue}$]/u.test(locale ?? "")) {
    throw usageError(`the locale ${quote(locale!)} cannot end a class name, as pt_BR can`);
  }
  return locale === undefined ? parts : parts.with(-1, `${parts.at(-1)}_${locale}`);
}

/** Makes the package's folders, but as with GNU not `folder` itself. Gives the file's path. */
function writeSource(folder: string, parts: string[], source: string): string {
  for (const part of parts.slice(0, -1)) {
    folder = inFolder(folder, part);
    try {
      host.disk.mkdirSync(folder);
    } catch (error) {
      // Another msgfmt of the same build may have just made it.
      if (errorCode(error) !== "EEXIST") throw fileError("write", folder, error);
    }
  }
  const path = inFolder(folder, parts.at(-1) + ".java");
  writeFile(path, source);
  return path;
}

const SIGNALS: Signal[] = IS_WINDOWS ? ["SIGINT"] : ["SIGINT", "SIGTERM", "SIGHUP"];

async function compileSource(folder: string, parts: string[], source: string): Promise<void> {
  // A signal stops the compiler instead of us, so that the source is still removed.
  const stopper = new AbortController(), stop = () => stopper.abort();
  const scratch = makeScratchFolder();
  const listeners = SIGNALS.map((signal) => host.onSignal(signal, stop));
  try {
    await runCompiler(folder, writeSource(scratch, parts, source), stopper.signal);
  } finally {
    host.disk.removeSync(scratch, { recursive: true });
    for (const remove of listeners) remove();
  }
}

function makeScratchFolder(): string {
  try {
    return host.disk.makeTempDirSync({ prefix: "msgfmt" });
  } catch (error) {
    throw fileError("write", host.env.get(IS_WINDOWS ? "TEMP" : "TMPDIR") ?? "/tmp", error);
  }
}

/** GNU's choice: the classes load in Java 8 and later. */
const JAVAC_OPTIONS = ["-Xlint:-options", "-source", "1.8", "-target", "1.8"];

async function runCompiler(folder: string, path: string, signal: AbortSignal): Promise<void> {
  const chosen = host.env.get("JAVAC")?.trim();
  const hint = "install a JDK, name its compiler in JAVAC, or write only the source with --source";
  const { status } = await runProgram(
    [...chosen ? commandWords(chosen) : ["javac"], ...JAVAC_OPTIONS, "-d", folder, path],
    // The class needs no other, but a compiler that the user chose may.
    { env: chosen ? {} : { CLASSPATH: "" }, signal, hint },
  );
  if (status === 0) return;
  throw catalogError("program-failed", `${quote(chosen || "javac")} ended with status ${status}`, {
    hint: status === 127 ? hint : "--source writes the Java code, so that you can look at it",
  });
}

/** JAVAC is a piece of a shell command. Windows has no such shell: there, quotes join words. */
function commandWords(command: string): string[] {
  if (!IS_WINDOWS) return ["/bin/sh", "-c", `${command} "$@"`, "sh"];
  if (!command.includes('"') && statIfPresent(command)) return [command];
  return command.match(/(?:"[^"]*"?|[^\s"])+/g)!.map((word) => word.replaceAll('"', ""));
}
