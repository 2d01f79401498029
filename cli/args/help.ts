import { type Option, type OptionGroup, spell } from "../../lib/options/arguments.ts";

/** What a command says about itself. */
export interface CommandDescription {
  name: string;
  /** What follows the name in the usage line. */
  usage: string;
  /** The words that a shell offers as operands, where those are not files. */
  operandChoices?: readonly string[];
  summary: string;
  groups: OptionGroup[];
  /** Paragraphs that follow the options in the help. */
  notes?: string[];
}

export const VERSION = "0.1.0";

/**
 * Build systems compare the first line's number with GNU's, and choke on other digits in it.
 * intltool wants to see `(GNU ` there.
 */
export function versionText(name: string): string {
  const first = `${name.split(" ")[0]} (GNU gettext compatible, msgkit) 1.0`;
  return `${first}\nmsgkit ${VERSION}, compatible with GNU gettext 1.0\n`;
}

/** The command's groups, and the options that every command has. */
export function optionGroups({ groups }: CommandDescription): OptionGroup[] {
  const information = [
    { name: "help", short: "h", help: "print this help" },
    { name: "version", short: "V", help: "print the version" },
  ];
  return [...groups, { title: "Information", options: information }];
}

/** The groups without the options that are only accepted or refused. */
export function listedGroups(command: CommandDescription): OptionGroup[] {
  return optionGroups(command)
    .map(({ title, options }) => ({ title, options: options.filter(({ help }) => help) }));
}

/** Such as `-o, --output-file=FILE`. */
export function optionSyntax({ name, short, aliases = [], value, optional }: Option): string {
  const names = [...new Set([short ?? name, name, ...aliases])].map(spell);
  const joint = name.length === 1 ? " " : "=";
  return names.join(", ") + (!value ? "" : optional ? `[=${value}]` : joint + value);
}

const WIDTH = 80;
const HELP_COLUMN = 30;

export function helpText(command: CommandDescription): string {
  const sections = listedGroups(command).map(({ title, options }) =>
    `${title}:\n` + options.map(helpLines).join("")
  );
  const notes = (command.notes ?? []).map((note) => fill(note, WIDTH).join("\n") + "\n");
  const opening = `Usage: ${command.name} ${command.usage}\n\n${command.summary}\n`;
  return [opening, ...sections, ...notes].join("\n");
}

function helpLines(option: Option): string {
  const syntax = optionSyntax(option);
  const start = (syntax.startsWith("--") ? "      " : "  ") + syntax;
  const newLine = "\n" + " ".repeat(HELP_COLUMN);
  // autotools looks for an option's name with a space on each side.
  return (start.length < HELP_COLUMN - 1 ? start.padEnd(HELP_COLUMN) : start + newLine) +
    fill(option.help!, WIDTH - HELP_COLUMN).join(newLine) + "\n";
}

/** Breaks a text into lines at its spaces. */
export function fill(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const fits = lines.length > 0 && lines.at(-1)!.length + word.length < width;
    if (fits) lines[lines.length - 1] += " " + word;
    else lines.push(word);
  }
  return lines;
}
