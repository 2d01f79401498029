// What may be typed where, taken from the option tables, in a form that suits every shell.

import { longNames, type Option } from "../../lib/options/arguments.ts";
import { type CommandDescription, listedGroups } from "../args/help.ts";
import { type ListedCommand, MSGKIT } from "../args/overview.ts";

/** What a shell offers for a value or an operand. Free text has an empty list. */
export type Offer = "files" | "folders" | readonly string[];

/** One spelling of an option. */
export interface Flag {
  /** With its dashes. */
  spelling: string;
  help: string;
  /** An optional value counts only if it is attached to the option. */
  value?: { name: string; isOptional: boolean; offer: Offer };
}

export interface CommandGrammar {
  /** What follows `msgkit` to run it. */
  word: string;
  summary: string;
  flags: Flag[];
  operands: Offer;
}

export interface Grammar {
  /** Those of `msgkit` itself. */
  flags: Flag[];
  commands: CommandGrammar[];
  /** The words of the commands that also run without `msgkit`. */
  ownNames: string[];
}

/** What the names of values and operands in the tables stand for. */
const OFFERS: Record<string, Offer | undefined> = {
  FILE: "files",
  LIST: "files",
  SOURCE: "files",
  DIR: "folders",
  OUT: "folders",
  LANGUAGE: [],
};

export function grammarOf(commands: ListedCommand[]): Grammar {
  return {
    flags: flagsOf(MSGKIT),
    commands: commands.map(({ word, command }) => ({
      word,
      summary: command.summary,
      flags: flagsOf(command),
      operands: command.operandChoices ?? operandOffer(command.usage),
    })),
    ownNames: commands.filter(({ hasOwnName }) => hasOwnName).map(({ word }) => word),
  };
}

export const isLong = ({ spelling }: Flag): boolean => spelling.startsWith("--");

function flagsOf(command: CommandDescription): Flag[] {
  return listedGroups(command).flatMap(({ options }) => options).flatMap(spellingsOf);
}

function spellingsOf(option: Option): Flag[] {
  const { name, short = name, optional, choices, help = "" } = option;
  const value = option.value === undefined ? undefined : {
    name: option.value,
    isOptional: Boolean(optional),
    offer: choices ?? OFFERS[option.value] ?? [],
  };
  const long = longNames(option).map((name) => ({ spelling: "--" + name, help, value }));
  // A shell would take -< for a redirection.
  if (!/^\w$/.test(short)) return long;
  return [{ spelling: "-" + short, help, value: optional === "long" ? undefined : value }, ...long];
}

/** Operands are files, unless all that the usage line names are of one other kind. */
function operandOffer(usage: string): Offer {
  const names = usage.match(/\b(?!OPTION\b)[A-Z]+\b/g) ?? [];
  const offers = new Set(names.map((name) => OFFERS[name] ?? "files"));
  return offers.size > 1 ? "files" : [...offers][0] ?? [];
}
