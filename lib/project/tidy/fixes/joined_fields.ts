import { findField } from "../../../catalog/header.ts";
import { joinedFields } from "../../../check/joined_fields.ts";
import type { FaultyFile, Mending } from "./fixer.ts";

/** A mistyped `\n`, or the start of a longer name, may as well be a part of the value. */
const DOUBTFUL_END = /(?:[/\\]n|-)$/;

/** Gives a line of its own to each field that stands in the value of another. */
export function splitJoinedFields({ draft }: FaultyFile): Mending | undefined {
  const header = draft?.header?.msgstr[0];
  if (!draft || !header) return undefined;
  const joined = joinedFields(header), names = joined.map(({ name }) => name);
  const isClear = joined.every(({ name, offset }) =>
    // Of two fields with one name, programs differ in which they take.
    !findField(header, name) && !DOUBTFUL_END.test(header.slice(offset - 2, offset))
  );
  if (joined.length === 0 || !isClear || new Set(names).size < names.length) return undefined;
  const starts = [0, ...joined.map(({ offset }) => offset)];
  const parts = starts.map((start, index) => header.slice(start, starts[index + 1]));
  return {
    bytes: draft.withHeaderText(parts.join("\n")),
    code: "header-field-joined",
    done: names.map((name) => `put ${name} on a line of its own`),
  };
}
