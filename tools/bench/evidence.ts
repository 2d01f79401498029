// Facts about the files that a run left, by which two programs' work is compared.

import { createHash } from "node:crypto";
import { join, relative } from "@std/path";
import { isLive, messageKey } from "../../lib/catalog/message.ts";
import { type Message, parsePo } from "../../mod.ts";
import { filesUnder } from "../support/files.ts";
import type { Evidence } from "./race.ts";

export function liveMessages(path: string): Message[] {
  return parsePo(Deno.readFileSync(path)).messages.filter(isLive);
}

export function keysIn(path: string): string[] {
  return liveMessages(path).map(messageKey);
}

/** The facts of each file whose path matches, each after that path. */
export function ofFiles(pattern: RegExp, facts: (path: string) => string[]): Evidence {
  return ({ folder }) =>
    [...filesUnder(folder)].map((path) => relative(folder, path))
      .filter((name) => pattern.test(name))
      .flatMap((name) => facts(join(folder, name)).map((fact) => `${name}: ${fact}`));
}

export function bytesOf(pattern: RegExp): Evidence {
  return ofFiles(
    pattern,
    (path) => [createHash("sha256").update(Deno.readFileSync(path)).digest("hex")],
  );
}

/** What the pattern, which must be global, matches in the output. */
export function printedMatches(pattern: RegExp): Evidence {
  return ({ printed }) => printed.match(pattern) ?? [];
}

/** The catalogs that `msgkit init` wrote into msgkit.json. */
export const configuredCatalogs: Evidence = ({ folder }) =>
  Deno.readTextFileSync(join(folder, "msgkit.json")).match(/(?<="catalogs": ")[^"]+/g) ?? [];
