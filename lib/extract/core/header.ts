import { CHARSET_PLACEHOLDER } from "../../catalog/header.ts";
import { createMessage, type Message, textMatches } from "../../catalog/message.ts";
import { NON_ASCII } from "../../catalog/text.ts";

export interface HeaderSettings {
  packageName?: string | undefined;
  /** Counts only with a package name. */
  packageVersion?: string | undefined;
  /** The empty name puts the file in the public domain. */
  copyrightHolder?: string | undefined;
  bugsAddress?: string | undefined;
}

/** The time in the local zone, as in `2024-05-01 14:30+0200`. */
export function headerDate(date: Date): string {
  const east = -Math.round(date.getTimezoneOffset());
  const local = new Date(date.getTime() + east * 60_000).toISOString();
  const zone = Math.floor(Math.abs(east) / 60) * 100 + Math.abs(east) % 60;
  const sign = east < 0 ? "-" : "+";
  return `${local.slice(0, 10)} ${local.slice(11, 16)}${sign}${String(zone).padStart(4, "0")}`;
}

function headerComments(settings: HeaderSettings): string[] {
  const { copyrightHolder = "THE PACKAGE'S COPYRIGHT HOLDER", packageName = "PACKAGE" } = settings;
  const terms = copyrightHolder === "" ? ["This file is put in the public domain."] : [
    `Copyright (C) YEAR ${copyrightHolder}`,
    `This file is distributed under the same license as the ${packageName} package.`,
  ];
  return ["SOME DESCRIPTIVE TITLE.", ...terms, "FIRST AUTHOR <EMAIL@ADDRESS>, YEAR.", ""];
}

/** The header of a template. Clients find its placeholders by their exact text. */
export function templateHeader(settings: HeaderSettings, date: Date): Message {
  const { packageName, packageVersion, bugsAddress = "" } = settings;
  const version = packageVersion === undefined ? "" : " " + packageVersion;
  const fields = [
    `Project-Id-Version: ${packageName === undefined ? "PACKAGE VERSION" : packageName + version}`,
    `Report-Msgid-Bugs-To: ${bugsAddress}`,
    `POT-Creation-Date: ${headerDate(date)}`,
    "PO-Revision-Date: YEAR-MO-DA HO:MI+ZONE",
    "Last-Translator: FULL NAME <EMAIL@ADDRESS>",
    "Language-Team: LANGUAGE <LL@li.org>",
    "Language: ",
    "MIME-Version: 1.0",
    `Content-Type: text/plain; charset=${CHARSET_PLACEHOLDER}`,
    "Content-Transfer-Encoding: 8bit",
  ];
  const msgstr = [fields.join("\n") + "\n"];
  return createMessage({ msgid: "", msgstr, comments: headerComments(settings), flags: ["fuzzy"] });
}

/** Adds to a {@link templateHeader} what depends on the messages, itself included. */
export function completeHeader(header: string, messages: Message[], isUnicode: boolean): string {
  const needsUnicode = (message: Message) =>
    textMatches(message, NON_ASCII) || message.references.some((name) => /[ \t]/.test(name));
  if (isUnicode || messages.some(needsUnicode)) {
    header = header.replace(`charset=${CHARSET_PLACEHOLDER}\nContent-`, "charset=UTF-8\nContent-");
  }
  const hasPlural = messages.some(({ msgidPlural }) => msgidPlural !== undefined);
  return hasPlural && !header.includes("\nPlural-Forms:")
    ? header + "Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\n"
    : header;
}
