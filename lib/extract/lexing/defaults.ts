import type { FormatName } from "../../catalog/flags.ts";
import { parseKeyword } from "../core/keywords.ts";

export const words = (text: string): string[] => text.split(" ");

/** A translation stands wherever its call does, so the message arguments pass formats on. */
export function passingFlags(keywords: readonly string[], ...formats: FormatName[]): string[] {
  return keywords.map(parseKeyword).flatMap(([name, { singular, plural }]) =>
    [singular, plural].filter(Boolean).flatMap((number) =>
      formats.map((format) => `${name}:${number}:pass-${format}-format`)
    )
  );
}

/** The flags for arguments that are format strings, given as `name:number` between spaces. */
export function formatFlags(format: FormatName, argumentList: string): string[] {
  return words(argumentList).map((argument) => `${argument}:${format}-format`);
}
