import { inUtf8 } from "../properties/in_utf8.ts";
import type { PairSyntax } from "../syntax.ts";
import { parseStringTable } from "./parse.ts";
import { writeStringTable } from "./stringify.ts";

export const stringTableSyntax: PairSyntax = {
  endings: [".strings"],
  platform: "NeXTstep",
  read: parseStringTable,
  write: inUtf8(writeStringTable),
};
