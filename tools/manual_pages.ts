// Makes the manual pages from the option tables. Run alone, it writes them to dist/man/man1/.

import { dirname } from "@std/path";
import { listCommands } from "../cli/commands.ts";
import {
  type CommandDescription,
  fill,
  listedGroups,
  optionSyntax,
  VERSION,
} from "../cli/args/help.ts";
import { type ListedCommand, MSGKIT } from "../cli/args/overview.ts";
import { inRepository } from "./support/repository.ts";

export interface ManualPage {
  /** Such as `man/man1/msgkit-update.1`. */
  path: string;
  roff: string;
}

/** The pages of the commands that an executable gives. */
export async function manualPages(executable: string): Promise<ManualPage[]> {
  const commands = await listCommands(), date = commitDate();
  const page = (command: CommandDescription, closing: string[]): ManualPage => ({
    path: `man/man1/${pageName(command)}.1`,
    roff: [...opening(command, date), ...optionSection(command), ...closing, ""].join("\n"),
  });
  const seeAlso = [".SH SEE ALSO", reference(MSGKIT)];
  const isAll = executable === MSGKIT.name;
  return [
    ...isAll ? [page(MSGKIT, commandSection(commands))] : [],
    ...commands.filter(({ command }) => isAll || command.name === executable)
      .map(({ command }) => page(command, isAll ? seeAlso : [])),
  ];
}

/** Not today's date, so that the same commit gives the same archives. Without git there is none. */
function commitDate(): string {
  try {
    const git = new Deno.Command("git", {
      args: ["log", "-1", "--format=%cs"],
      cwd: inRepository(),
    });
    return new TextDecoder().decode(git.outputSync().stdout).trim();
  } catch {
    return "";
  }
}

const pageName = ({ name }: CommandDescription): string => name.replaceAll(" ", "-");

const reference = (command: CommandDescription): string => `.BR ${escape(pageName(command))} (1)`;

/** Keeps roff from reading markup, and from printing dashes and quotes that cannot be typed. */
function escape(text: string): string {
  const names: Record<string, string> = { "\\": "e", "-": "-", "'": "(aq", "`": "(ga", "~": "(ti" };
  return text.replace(/[\\\-'`~]/g, (character) => "\\" + names[character])
    .replace(/[^ -~]/gu, (character) => {
      return `\\[u${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}]`;
    })
    .replace(/^\./, "\\&.");
}

/** Lines that are short enough for mandoc's lint, even with their escapes. */
const paragraph = (text: string): string[] => fill(text, 60).map(escape);

function opening(command: CommandDescription, date: string): string[] {
  const { name, usage, summary, notes = [] } = command;
  return [
    `.TH ${pageName(command).toUpperCase()} 1 "${date}" "msgkit ${VERSION}" "User Commands"`,
    // A name that is broken by a hyphen cannot be searched for, or copied.
    ".nh",
    ".ad l",
    ".SH NAME",
    ...paragraph(`${pageName(command)} - ${summary[0].toLowerCase()}${summary.slice(1, -1)}`),
    ".SH SYNOPSIS",
    `.B ${escape(name)}`,
    escape(usage).replace(/[A-Z]{2,}/g, "\\fI$&\\fR"),
    ".SH DESCRIPTION",
    ...paragraph(summary),
    ...notes.flatMap((note) => [".PP", ...paragraph(note)]),
  ];
}

function optionSection(command: CommandDescription): string[] {
  return [
    ".SH OPTIONS",
    ...listedGroups(command).flatMap(({ title, options }) => [
      ...title === "Options" ? [] : [`.SS ${escape(title)}`],
      ...options.flatMap((option) => [
        ".TP",
        `.B ${escape(optionSyntax(option))}`,
        ...paragraph(option.help!),
      ]),
    ]),
  ];
}

function commandSection(commands: ListedCommand[]): string[] {
  return [
    ".SH COMMANDS",
    ...[...Map.groupBy(commands, ({ group }) => group)].flatMap(([title, members]) => [
      `.SS ${escape(title)}`,
      ...members.flatMap((
        { command },
      ) => [".TP", reference(command), ...paragraph(command.summary)]),
    ]),
  ];
}

if (import.meta.main) {
  for (const { path, roff } of await manualPages(MSGKIT.name)) {
    const file = inRepository("dist", path);
    Deno.mkdirSync(dirname(file), { recursive: true });
    Deno.writeTextFileSync(file, roff);
  }
}
