import type { TextSyntax } from "../syntax.ts";
import { parsePo } from "./read/parse.ts";
import { encodePo } from "./write/stringify.ts";

export const poSyntax: TextSyntax = { endings: [".po", ".pot"], read: parsePo, write: encodePo };
