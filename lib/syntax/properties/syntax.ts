import type { PairSyntax } from "../syntax.ts";
import { inUtf8 } from "./in_utf8.ts";
import { parseProperties } from "./parse.ts";
import { writeProperties } from "./stringify.ts";

export const propertiesSyntax: PairSyntax = {
  endings: [".properties"],
  platform: "Java",
  letter: "p",
  read: parseProperties,
  write: inUtf8(writeProperties),
};
